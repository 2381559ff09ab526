//! A problem as plain data: made at random, written as text, or read from clean text.

use fastrand::Rng;

#[derive(Clone, Debug)]
pub struct Instance {
    pub luogu: bool,
    pub cargo: Vec<u64>,
    pub special: Vec<u64>,
    pub w: Vec<u64>,
    pub d: Vec<u64>,
    /// The standard format's one `w` and `d`.
    pub shared: (u64, u64),
    /// Each island's sources, counted from 0.
    pub lists: Vec<Vec<usize>>,
    pub exits: Vec<usize>,
    pub routes: Vec<(usize, usize, u64)>,
}

impl Instance {
    /// Entries near the first island and exits near the last, so that cargo has somewhere to go.
    pub fn random(rng: &mut Rng, most_islands: usize) -> Self {
        let (luogu, m) = (rng.bool(), rng.usize(1..=most_islands));
        let (n, x) = (rng.usize(1..=m.min(30) + 1), rng.usize(0..3));
        let most_cost = rng.choice([2, 9, 50, 1_000_000, 1_000_000_000, 100_000_000_000]).unwrap();
        let shared = (rng.u64(1..25), rng.u64(1..9));
        let mut lists = vec![Vec::new(); m];
        for source in 0..n + if luogu { x } else { 0 } {
            for _ in 0..rng.usize(1..4) {
                let list: &mut Vec<usize> = &mut lists[rng.usize(0..m.div_ceil(2))];
                if !list.contains(&source) {
                    list.push(source);
                }
            }
        }
        let route_count = rng.choice([m, 2 * m, 3 * m, m * m / 3]).unwrap();
        let mut routes: Vec<_> =
            (0..route_count).map(|_| (rng.usize(0..m), rng.usize(0..m), rng.u64(0..=most_cost))).collect();
        if rng.bool() {
            routes.extend((1..m).map(|island| (island - 1, island, rng.u64(0..=most_cost))));
        }
        Self {
            luogu,
            cargo: (0..n).map(|_| rng.u64(0..6)).collect(),
            special: (0..x).map(|_| rng.u64(0..3)).collect(),
            w: (0..m).map(|_| if luogu { rng.u64(0..25) } else { shared.0 }).collect(),
            d: (0..m).map(|_| if luogu { rng.u64(0..9) } else { shared.1 }).collect(),
            exits: (m / 2..m).filter(|_| rng.u8(0..4) > 0).collect(),
            shared,
            lists,
            routes,
        }
    }

    pub fn rows(&self) -> Vec<Vec<u64>> {
        let [n, m, e, x] =
            [self.cargo.len(), self.lists.len(), self.routes.len(), self.special.len()].map(|c| c as u64);
        let counted =
            |list: &[usize]| [vec![list.len() as u64], list.iter().map(|&i| i as u64 + 1).collect()].concat();
        let mut rows;
        if self.luogu {
            rows = vec![
                vec![n, m, x, e],
                [&self.cargo[..], &self.special].concat(),
                self.w.clone(),
                self.d.clone(),
            ];
            let flag = |island| vec![u64::from(self.exits.contains(&island))];
            rows.extend(
                self.lists.iter().enumerate().map(|(island, list)| [counted(list), flag(island)].concat()),
            );
        } else {
            rows = vec![
                vec![n, m, e, self.shared.0, self.shared.1, x],
                self.cargo.clone(),
                self.special.clone(),
            ];
            rows.extend(self.lists.iter().chain([&self.exits]).map(|list| counted(list)));
        }
        rows.extend(self.routes.iter().map(|&(u, v, cost)| vec![u as u64 + 1, v as u64 + 1, cost]));
        rows.retain(|row| !row.is_empty());
        rows
    }

    pub fn text(&self) -> String {
        write_rows(&self.rows())
    }

    pub fn read(text: &str) -> Self {
        let luogu = text.lines().next().unwrap().split_whitespace().count() == 4;
        let mut numbers = text.split_whitespace().map(|word| word.parse::<u64>().unwrap());
        let mut take = |count: u64| -> Vec<u64> { numbers.by_ref().take(count as usize).collect() };
        let (n, m, e, shared, x) = match take(if luogu { 4 } else { 6 })[..] {
            [n, m, x, e] => (n, m, e, (0, 0), x),
            [n, m, e, w, d, x] => (n, m, e, (w, d), x),
            _ => panic!("no header"),
        };
        let (cargo, special) = (take(n), take(x));
        let (w, d) =
            if luogu { (take(m), take(m)) } else { (vec![shared.0; m as usize], vec![shared.1; m as usize]) };
        let (mut lists, mut exits) = (Vec::new(), Vec::new());
        for island in 0..m as usize + usize::from(!luogu) {
            let count = take(1)[0];
            let mut list: Vec<usize> = take(count).iter().map(|&number| number as usize - 1).collect();
            list.sort();
            list.dedup();
            if island == m as usize {
                exits = list
            } else {
                lists.push(list)
            }
            if luogu && take(1) == [1] {
                exits.push(island);
            }
        }
        let routes = (0..e).map(|_| take(3)).map(|r| (r[0] as usize - 1, r[1] as usize - 1, r[2])).collect();
        Self { luogu, cargo, special, w, d, shared, lists, exits, routes }
    }
}

pub fn write_rows(rows: &[Vec<u64>]) -> String {
    rows.iter().map(|row| row.iter().map(u64::to_string).collect::<Vec<_>>().join(" ") + "\n").collect()
}
