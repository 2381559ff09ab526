//! Names a mistake only if it predicts every run, further ones picked to catch it out included.

use super::case::Case;
use super::mistake::{Mistake, Switch};
use super::plain::{Prediction, SMALLEST_INFINITY, predict};
use super::schedule::{SAFE_IN_32_BITS, tiny_test};
use super::tangle::tangle;
use super::trial::{Program, Trial, Trials};
use crate::model::Format;
use crate::random::Random;
use std::collections::BTreeSet;

/// How many random cases are searched for those that tell suspects apart.
const POOL: usize = 6000;
/// On so many cases each mistake must change the answer, and be right about the new one. A program that
/// doubles `w` prints what `no-split` does on most of them, but not on all.
const WITNESSES: usize = 40;
const MIN_WITNESSES: usize = 8;
/// Ordinary tests, for a bug that does more than the suspect. A search that skips the first candidate
/// looks like `no-zero-candidate` until a route costs 0.
const CONTROLS: u64 = 100;
/// No type or bound is too short for these.
const SMALL_NUMBERS: u64 = 1000;

/// One or two switches.
type Suspect = Vec<Switch>;

/// The mistakes that account for all that the program did. Often there are none.
pub fn diagnose<P: Program>(
    trials: &mut Trials<P>,
    failure: &Trial,
    seed: u64,
) -> Result<Vec<Mistake>, P::Stop> {
    if overflows(trials, failure)? {
        return Ok(vec![Mistake::Overflow]);
    }
    let format = failure.case.format;
    // Nearly all suspects fall at a small failure, and never cost the time of a large case.
    let mut evidence: Vec<&Trial> = trials.record.iter().collect();
    evidence.sort_by_key(|trial| (trial.is_right(), trial.case.islands.len()));
    let mut suspects = all_suspects(format);
    suspects.retain(|suspect| evidence.iter().all(|trial| accounts_for(suspect, trial)));
    if suspects.is_empty() {
        return Ok(Vec::new());
    }
    let pool = Pool { format, random: Random::new(seed, u64::MAX), cases: Vec::new() };
    let mut inquiry = Inquiry { trials, suspects, pool };
    for index in 0..CONTROLS {
        inquiry.test(tiny_test(format, !seed, index))?;
    }
    while let Some(leader) = inquiry.suspects.first().cloned() {
        if inquiry.confirms(&leader)? {
            // A rival that no test told apart may only add to the leader's mistakes.
            let named = mistakes(&leader);
            let is_sure = inquiry.suspects.iter().all(|rival| mistakes(rival).is_superset(&named));
            return Ok(named.into_iter().filter(|_| is_sure).collect());
        }
        inquiry.suspects.retain(|suspect| *suspect != leader);
    }
    Ok(Vec::new())
}

/// Whether the program fails only past what 32 bits hold, and gets this very input right when scaled down.
fn overflows<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Stop> {
    let is_small_failure = |trial: &Trial| !trial.is_right() && trial.case.magnitude() <= SAFE_IN_32_BITS;
    Ok(!trials.record.iter().any(is_small_failure)
        && passes_scaled_down(trials, &failure.case, SAFE_IN_32_BITS)?
        && passes_scaled_down(trials, &failure.case, SMALL_NUMBERS)?)
}

/// Whether a failure with large numbers goes away with small ones, as with a bound or an infinity too small.
pub fn hangs_on_size<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Stop> {
    Ok(failure.case.magnitude() > SMALL_NUMBERS
        && passes_scaled_down(trials, &failure.case, SMALL_NUMBERS / 10)?)
}

fn passes_scaled_down<P: Program>(
    trials: &mut Trials<P>,
    case: &Case,
    ceiling: u64,
) -> Result<bool, P::Stop> {
    let [for_costs, for_amounts] =
        [case.total_cost(), case.largest_amount()].map(|n| n.div_ceil(ceiling).max(1));
    let scaled_down =
        case.clone().with_costs(|cost| cost / for_costs).with_amounts(|amount| amount / for_amounts);
    let scaled_down = scaled_down.with_costs(|cost| cost.max(1)).with_amounts(|amount| amount.max(1));
    Ok(trials.run(scaled_down)?.is_some_and(|trial| trial.is_right()))
}

/// Single mistakes come first, so that the simplest account leads.
fn all_suspects(format: Format) -> Vec<Suspect> {
    let switches = Switch::all(format);
    let mut suspects: Vec<Suspect> = switches.iter().map(|&switch| vec![switch]).collect();
    for (index, &first) in switches.iter().enumerate() {
        let others = switches[..index].iter().filter(|other| other.mistake() != first.mistake());
        suspects.extend(others.map(|&second| vec![first, second]));
    }
    suspects
}

fn mistakes(switches: &[Switch]) -> BTreeSet<Mistake> {
    switches.iter().filter_map(|switch| switch.mistake()).collect()
}

fn accounts_for(suspect: &[Switch], trial: &Trial) -> bool {
    predict(&trial.case, suspect).allows(&trial.case, &trial.run.reply)
}

/// Random cases, each made when it is first needed.
struct Pool {
    format: Format,
    random: Random,
    cases: Vec<Case>,
}

impl Pool {
    /// Mostly tiny cases, and some larger ones for a bug that agrees with a suspect only on short ways.
    fn get(&mut self, index: usize) -> &Case {
        while self.cases.len() <= index {
            let islands = self.random.choose(&[2, 3, 4, 5, 6, 7, 8, 12]);
            let case = tangle(&mut self.random, self.format, islands);
            // Long distances would pass a small infinity, such as 9,999, which is another bug.
            if case.total_cost() < SMALLEST_INFINITY {
                self.cases.push(case);
            }
        }
        &self.cases[index]
    }

    /// Cases for which the two are sure to print different things.
    fn telling_apart(&mut self, one: &[Switch], other: &[Switch], most: usize) -> Vec<Case> {
        let tells = |index| {
            let case = self.get(index);
            let predictions = [one, other].map(|suspect| predict(case, suspect));
            (predictions[0] != predictions[1] && !predictions.contains(&Prediction::Anything))
                .then(|| case.clone())
        };
        (0..POOL).filter_map(tells).take(most).collect()
    }
}

struct Inquiry<'a, 'p, P> {
    trials: &'a mut Trials<'p, P>,
    /// Those that account for every run so far.
    suspects: Vec<Suspect>,
    pool: Pool,
}

impl<P: Program> Inquiry<'_, '_, P> {
    fn test(&mut self, case: Case) -> Result<(), P::Stop> {
        if !self.suspects.is_empty()
            && let Some(trial) = self.trials.run(case)?
        {
            self.suspects.retain(|suspect| accounts_for(suspect, &trial));
        }
        Ok(())
    }

    /// Tests where each of the leader's switches matters, then where each rival disagrees with it.
    fn confirms(&mut self, leader: &Suspect) -> Result<bool, P::Stop> {
        for switch in leader {
            let without: Suspect = leader.iter().copied().filter(|other| other != switch).collect();
            let witnesses = self.pool.telling_apart(leader, &without, WITNESSES);
            if witnesses.len() < MIN_WITNESSES || !self.survives(leader, witnesses)? {
                return Ok(false);
            }
        }
        for rival in self.suspects.clone() {
            if rival == *leader || !self.suspects.contains(&rival) {
                continue;
            }
            let decider = self.pool.telling_apart(leader, &rival, 1);
            if !self.survives(leader, decider)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn survives(&mut self, leader: &Suspect, cases: Vec<Case>) -> Result<bool, P::Stop> {
        for case in cases {
            self.test(case)?;
            if !self.suspects.contains(leader) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
