//! Tells the network from the flow, by which patterns the program fails and which it passes.

use super::evidence::{Evidence, NetworkArc};
use super::patterns::Pattern::{self, *};
use super::runner::{Observation, Runner};
use super::template::{AMPLE, COST, Template};
use crate::stress::case::Case;
use crate::stress::trial::Program;
use Condition::*;
use std::collections::BTreeMap;

const CASES_PER_PATTERN: usize = 16;
const MIN_IDLE: usize = 3;

#[derive(Clone, Copy)]
enum Condition {
    /// The program is right on every input of all these patterns.
    Passes(&'static [Pattern]),
    /// The program is right on at least one input of the pattern.
    CanPass(Pattern),
    /// The program is wrong on at least one input of the pattern.
    CanFail(Pattern),
    /// The program is wrong on at least a quarter of the pattern's inputs. A wrong capacity shows under any
    /// numbering, while a flow with faulty reverse arcs exceeds a capacity only now and then.
    OftenFails(Pattern),
}

/// These need only a single augmenting path and no shipment between islands.
const BASICS: Condition = Passes(&[OneUnit, SeveralUnits, NoExit, Unlisted]);
/// These show that the distances and the search are right for inputs as simple as the patterns.
const SHIPPING: Condition = Passes(&[OneShipment, SeveralProbes, Unjoined]);

const fn wrong(kind: NetworkArc) -> Evidence {
    Evidence::WrongArcs(kind)
}

/// The first rule whose conditions all hold gives the conclusion, so simpler patterns come first.
#[rustfmt::skip]
const RULES: &[(&[Condition], Evidence)] = &[
    // With at most one augmenting path of one unit, even a bad flow algorithm gets the right value.
    (&[CanFail(NoExit), CanPass(Unlisted)], Evidence::PathTooMany),
    (&[CanFail(Unlisted), CanPass(NoExit)], Evidence::PathTooMany),
    (&[CanFail(OneUnit), CanPass(OneUnit), Passes(&[NoExit, Unlisted])], Evidence::PathMissing),

    // These faults of the flow would look like a wrong capacity to the rules below.
    (&[OftenFails(Backwards), BASICS, Passes(&[Unjoined, CargoLimit])], Evidence::Backwards),
    (&[CanFail(UnevenFork), BASICS, SHIPPING, Passes(&[FanOut, CargoLimit, ExitLimit, StorageLimit])], Evidence::Fork),

    // A wrong capacity affects one kind of arc. A flow that forgets the bottleneck affects several kinds. A program
    // that ignores all three may only be testing `flow > 0`, so it gets no verdict here.
    (&[OftenFails(StorageLimit), OftenFails(ExitLimit), Passes(&[CargoLimit, Unlisted])], Evidence::IgnoresBottleneck),
    (&[OftenFails(StorageLimit), OftenFails(CargoLimit), Passes(&[ExitLimit, Unlisted])], Evidence::IgnoresBottleneck),
    (&[OftenFails(CargoLimit), Passes(&[StorageLimit, ExitLimit])], wrong(NetworkArc::Supply)),
    (&[CanFail(StorageLimit), BASICS, Passes(&[CargoLimit, ExitLimit])], wrong(NetworkArc::Storage)),
    (&[OftenFails(ExitLimit), BASICS, Passes(&[CargoLimit, StorageLimit])], wrong(NetworkArc::Exit)),
    (&[CanFail(ExactFit), BASICS], wrong(NetworkArc::Limited)),
    (&[CanFail(SpecialCargo), BASICS, Passes(&[ExactFit])], Evidence::SpecialCargo),
    (&[CanFail(Chain), BASICS, SHIPPING, Passes(&[DeadEnd, ForkAtIsland])], wrong(NetworkArc::Shipment)),
    (&[CanFail(FullShipment), BASICS, SHIPPING, Passes(&[ExactFit])], wrong(NetworkArc::Shipment)),
    (&[CanFail(FreeShipment), BASICS, SHIPPING, Passes(&[FreeRouteOnPath])], wrong(NetworkArc::Shipment)),
    (&[CanFail(OwnLimits), BASICS, SHIPPING, Passes(&[ExactFit, StorageLimit])], wrong(NetworkArc::Limited)),
    (&[CanFail(SpecialRoute), BASICS, SHIPPING, Passes(&[Chain])], Evidence::SpecialCargo),

    // No limit binds in these patterns, and each of their paths is known to work alone.
    (&[CanFail(Parallel), BASICS], Evidence::SecondPath),
    (&[CanFail(DeadEnd), BASICS, Passes(&[SplitSource])], Evidence::DeadEnd),
    (&[CanFail(ForkAtIsland), BASICS, SHIPPING, Passes(&[CargoLimit])], Evidence::Fork),
    (&[CanFail(SeveralPhases), BASICS, SHIPPING, Passes(&[Chain])], Evidence::LaterPhase),

    // The flow can now be trusted with several paths, which the remaining kinds of arc need.
    (&[OftenFails(SplitSource), BASICS, Passes(&[Parallel, ParallelExactFit, FanOut])], wrong(NetworkArc::Loading)),
    (&[OftenFails(ForkAtSource), BASICS, Passes(&[ForkAtIsland])], wrong(NetworkArc::Supply)),
    (&[OftenFails(ParallelExactFit), BASICS, Passes(&[Parallel])], wrong(NetworkArc::Limited)),
    (&[CanFail(UndoLoading), BASICS, Passes(&[ExactFit, ParallelExactFit, SplitSource, DeadEnd])], Evidence::Undoing),
    (&[CanFail(UndoLimit), BASICS, Passes(&[StorageLimit, ForkAtSource])], Evidence::Undoing),
    (&[CanFail(UndoShipment), BASICS, SHIPPING, Passes(&[FullShipment, FanOut, FanIn])], Evidence::Undoing),
    (&[OftenFails(LoadingLimit), BASICS, SHIPPING, Passes(&[SeveralPhases, ExitPassesOn])], wrong(NetworkArc::Loading)),
    (&[OftenFails(StorageOnPath), BASICS, SHIPPING, Passes(&[ForkAtIsland])], wrong(NetworkArc::Storage)),
    (&[OftenFails(ExitPassesOn), BASICS, SHIPPING, Passes(&[SeveralPhases, FanOut])], wrong(NetworkArc::Shipment)),
    (&[OftenFails(FanOut), BASICS, SHIPPING, Passes(&[SplitSource])], wrong(NetworkArc::Limited)),
    (&[OftenFails(FanIn), BASICS, SHIPPING, Passes(&[Parallel])], wrong(NetworkArc::Limited)),

    // Both patterns need K over two routes. If only one fails, the cause is the limit that it relies on.
    (&[OftenFails(FullMiddleIsland), OftenFails(FullFirstShipment), BASICS, SHIPPING,
        Passes(&[StorageLimit, StorageOnPath, ExitLimit, ExitPassesOn, SeveralPhases])], Evidence::PathTooShort),
    (&[OftenFails(FullMiddleIsland), BASICS, SHIPPING, Passes(&[FullFirstShipment])], wrong(NetworkArc::Storage)),
    (&[OftenFails(FullFirstShipment), BASICS, SHIPPING, Passes(&[FullMiddleIsland])], wrong(NetworkArc::Shipment)),
];

/// The results of one pattern's inputs. A crash or a time-out counts as neither right nor wrong.
#[derive(Clone, Copy)]
struct Score {
    right: usize,
    wrong: usize,
}

/// Runs each pattern when a rule first needs it.
struct Scores<'r, 'a, 'p, P> {
    runner: &'r mut Runner<'a, 'p, P>,
    max_idle: usize,
    known: BTreeMap<Pattern, Score>,
}

impl<P: Program> Scores<'_, '_, '_, P> {
    fn of(&mut self, pattern: Pattern) -> Result<Score, P::Error> {
        if let Some(&score) = self.known.get(&pattern) {
            return Ok(score);
        }
        let Runner { random, format, .. } = self.runner;
        let cases: Vec<Case> =
            (0..CASES_PER_PATTERN).map(|_| pattern.generate(random, *format, self.max_idle)).collect();
        let seen = self.runner.observe_all(cases)?;
        let right = seen.iter().filter(|seen| seen.is_right()).count();
        Ok(*self.known.entry(pattern).or_insert(Score { right, wrong: seen.len() - right }))
    }

    fn all_hold(&mut self, conditions: &[Condition]) -> Result<bool, P::Error> {
        for &condition in conditions {
            let holds = match condition {
                Passes(patterns) => self.passes(patterns)?,
                CanPass(pattern) => self.of(pattern)?.right > 0,
                CanFail(pattern) => self.of(pattern)?.wrong > 0,
                OftenFails(pattern) => self.of(pattern)?.wrong >= CASES_PER_PATTERN / 4,
            };
            if !holds {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Some inputs may be missing from a score, as those above `--max-islands` are.
    fn passes(&mut self, patterns: &[Pattern]) -> Result<bool, P::Error> {
        for &pattern in patterns {
            let Score { right, wrong } = self.of(pattern)?;
            if wrong > 0 || right < CASES_PER_PATTERN / 2 {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// `failures` starts with the shrunk case.
pub fn apply<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<Option<Evidence>, P::Error> {
    // A bug may need many islands or sources, as when an island's out node is numbered 10 above its in node.
    let shrunk = &failures[0].case;
    let max_idle = MIN_IDLE.max(shrunk.islands.len() + 2).max(shrunk.cargo.len() + 2);
    let mut scores = Scores { runner, max_idle, known: BTreeMap::new() };
    for &(conditions, evidence) in RULES {
        if scores.all_hold(conditions)? {
            return Ok(Some(evidence));
        }
    }
    if scores.all_hold(&[BASICS, CanFail(OneShipment)])? {
        return Ok(misses_some_receivers(scores.runner)?.then_some(Evidence::PairMissing));
    }
    let passes_all =
        scores.all_hold(&[BASICS, SHIPPING])? && scores.known.values().all(|score| score.wrong == 0);
    Ok((passes_all && depends_on_numbering(runner, failures)?).then_some(Evidence::DependsOnNumbering))
}

/// Checks whether an island ships to some islands but not to others. If it shipped to none, the cause could as well
/// be a row of K that was never computed.
///
/// The same pairs must fail whether or not the other islands have routes. Otherwise the cause may be in the distances,
/// as when Dijkstra's algorithm keeps its visited flags from one start to the next.
fn misses_some_receivers<P: Program>(runner: &mut Runner<P>) -> Result<bool, P::Error> {
    const ISLANDS: usize = 4;
    let format = runner.format;
    let case = |from: usize, to: usize, joins_all: bool| {
        let mut template = Template::new(ISLANDS, AMPLE, AMPLE).source(1, &[from]).exits(&[to]);
        for (a, b) in (0..ISLANDS).flat_map(|b| (0..b).map(move |a| (a, b))) {
            if (a, b) == (from.min(to), from.max(to)) {
                template = template.route(a, b, COST);
            } else if joins_all {
                template = template.route(a, b, COST + 1);
            }
        }
        template.case(format)
    };
    let mut misses_some = false;
    for from in 0..ISLANDS {
        let receivers = (0..ISLANDS).filter(|&to| to != from);
        let alone = runner.observe_all(receivers.clone().map(|to| case(from, to, false)))?;
        let joined = runner.observe_all(receivers.map(|to| case(from, to, true)))?;
        if !alone.iter().map(Observation::is_right).eq(joined.iter().map(Observation::is_right)) {
            return Ok(false);
        }
        misses_some |= alone.iter().any(Observation::is_right) && alone.iter().any(Observation::is_too_high);
    }
    Ok(misses_some)
}

/// The numbering decides which augmenting paths are found first, which matters only to a faulty flow.
fn depends_on_numbering<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<bool, P::Error> {
    Ok(failures.iter().all(takes_several_phases) && runner.renumbering_fixes_most(failures)?)
}

/// Looks at the probe that the program got wrong: the answer if it printed too much, and otherwise what it printed.
fn takes_several_phases(failure: &Observation) -> bool {
    let v = if failure.is_too_high() { failure.expected.into() } else { failure.printed };
    let trace = failure.case.solver().zip(u64::try_from(v).ok()).map(|(solver, v)| solver.trace(v.into()));
    trace.is_some_and(|trace| trace.steps.last().is_some_and(|step| step.phase > 1))
}
