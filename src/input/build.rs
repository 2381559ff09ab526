//! Builds a `Problem` from validated records, and applies each format's rules for repeated entries.

use super::grammar::Parse;
use super::lex::Tokens;
use super::record::{HeaderLayout, Record};
use super::report::{Fault, Issue, Warnings};
use crate::model::{Format, Island, IslandId, Problem, Route, Source, SourceId, UNLIMITED, limits};
use std::ops::Range;

struct Builder<'a, 't> {
    tokens: &'a Tokens<'t>,
    warnings: &'a mut Warnings<'t>,
    problem: Problem,
}

pub fn build<'t>(
    tokens: &Tokens<'t>,
    parse: &Parse,
    warnings: &mut Warnings<'t>,
) -> Result<Problem, Issue<'t>> {
    let header = &parse.header;
    let [storage, shipment_limit] = match header.format {
        Format::Standard => [HeaderLayout::STORAGE, HeaderLayout::SHIPMENT_LIMIT].map(|at| tokens.values[at]),
        Format::Luogu => [UNLIMITED; 2],
    };
    let problem = Problem {
        format: header.format,
        sources: Vec::new(),
        standard_count: header.standard_sources,
        // Every island's record has been read by now, so a false count cannot make this allocation huge.
        islands: vec![Island { storage, shipment_limit, is_exit: false }; header.islands],
        routes: Vec::new(),
        loading_limit: shipment_limit,
    };
    let mut builder = Builder { tokens, warnings, problem };
    let mut first_route_token = 0;
    for (record, range) in parse.complete() {
        if record == Record::Route(0) {
            first_route_token = range.start;
        }
        builder.add(record, range);
    }
    builder.check_total_cargo()?;
    builder.merge_routes(first_route_token)?;
    Ok(builder.problem)
}

impl<'t> Builder<'_, 't> {
    fn add(&mut self, record: Record, range: Range<usize>) {
        let values = &self.tokens.values[range.clone()];
        let Problem { sources, islands, routes, format, .. } = &mut self.problem;
        match record {
            Record::Header => {}
            Record::Cargo | Record::Special => {
                sources.extend(values.iter().map(|&cargo| Source { cargo, islands: Vec::new() }));
            }
            Record::Storage => islands.iter_mut().zip(values).for_each(|(island, &w)| island.storage = w),
            Record::Limits => {
                islands.iter_mut().zip(values).for_each(|(island, &d)| island.shipment_limit = d)
            }
            Record::Island(index) => {
                islands[index].is_exit = *format == Format::Luogu && values[values.len() - 1] == 1;
                let listed = range.start + 1..range.start + 1 + values[0] as usize;
                listed.for_each(|token| self.list_source(IslandId::new(index), token));
            }
            Record::Exits => range.skip(1).for_each(|token| self.list_exit(token)),
            Record::Route(_) => {
                routes
                    .push(Route { ends: [values[0], values[1]].map(IslandId::from_number), cost: values[2] });
            }
        }
    }

    fn list_source(&mut self, island: IslandId, token: usize) {
        let number = self.tokens.values[token];
        let islands = &mut self.problem.sources[SourceId::from_number(number).index()].islands;
        if islands.last() != Some(&island) {
            return islands.push(island);
        }
        let fault = Fault::RepeatedSource { island: island.number().into(), source: number };
        self.warnings.push(Issue::new(fault, self.tokens.span(token)));
    }

    fn list_exit(&mut self, token: usize) {
        let number = self.tokens.values[token];
        if std::mem::replace(&mut self.problem.islands[IslandId::from_number(number).index()].is_exit, true) {
            self.warnings.push(Issue::new(Fault::RepeatedExit(number), self.tokens.span(token)));
        }
    }

    fn check_total_cargo(&self) -> Result<(), Issue<'t>> {
        let mut total = 0;
        let past = self.problem.standard_sources().iter().position(|source| {
            total += source.cargo;
            total > limits::CARGO
        });
        let Some(source) = past else { return Ok(()) };
        let token = HeaderLayout::of(self.problem.format).length + source;
        Err(Issue::new(Fault::TooMuchCargo, self.tokens.span(token)))
    }

    /// Merges each repeated route into the first route between the same islands, and drops routes from an
    /// island to itself.
    ///
    /// To take linear time, it groups the routes into linked lists by their lower island (`head` and `next`).
    /// Within one list, `first_to` remembers the first route to each higher island.
    fn merge_routes(&mut self, first_token: usize) -> Result<(), Issue<'t>> {
        const NONE: usize = usize::MAX;
        let Problem { routes, islands, format, .. } = &mut self.problem;
        let ordered = |Route { ends: [a, b], .. }: Route| (a.min(b).index(), a.max(b).index());
        let (mut head, mut next) = (vec![NONE; islands.len()], vec![NONE; routes.len()]);
        for (index, &route) in routes.iter().enumerate().rev() {
            next[index] = std::mem::replace(&mut head[ordered(route).0], index);
        }
        let mut first_to = vec![(NONE, NONE); islands.len()];
        for (low, &start) in head.iter().enumerate() {
            let chain = std::iter::successors(Some(start), |&index| next.get(index).copied());
            for index in chain.take_while(|&index| index != NONE) {
                let Route { ends: [a, b], cost } = routes[index];
                let high = ordered(routes[index]).1;
                let (seen_from, first) = first_to[high];
                if seen_from != low || a == b {
                    first_to[high] = (low, index);
                    continue;
                }
                routes[index].ends = [a, a];
                if *format == Format::Standard {
                    routes[first].cost = routes[first].cost.min(cost);
                    continue;
                }
                routes[first].cost += cost;
                let (total, token) = (routes[first].cost, first_token + 3 * index);
                let span = self.tokens.span_of(token..token + 3);
                let issue = Issue::new(Fault::RepeatedRoute { ends: [low + 1, high + 1], total }, span);
                if total > limits::COST {
                    return Err(issue);
                }
                self.warnings.push(issue);
            }
        }
        routes.retain(|route| route.ends[0] != route.ends[1]);
        Ok(())
    }
}
