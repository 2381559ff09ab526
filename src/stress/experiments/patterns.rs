//! Families of small inputs, each of which needs one feature of the network or of the flow and little else.

use super::template::{AMPLE, COST, Template};
use crate::model::Format;
use crate::random::Random;
use crate::stress::case::Case;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pattern {
    /// One unit is loaded at an exit, among sources with no cargo and islands with no use.
    OneUnit,
    /// Several units are loaded at an exit, far below every limit.
    SeveralUnits,
    /// The cargo is exactly `w` or `d`.
    ExactFit,
    /// No island is an exit.
    NoExit,
    /// No island lists the source that has the cargo.
    Unlisted,
    /// One source's cargo is stuck, and another source has room to send more than it holds.
    CargoLimit,
    /// The cargo is one unit more than an exit's `w`.
    StorageLimit,
    /// Two sources bring an exit one unit more than `d`.
    ExitLimit,
    /// A source holds one unit more than `d`, and only one island lists it.
    LoadingLimit,
    /// There is special cargo, which changes nothing.
    SpecialCargo,
    /// Special cargo has to reach an exit, in the Luogu format.
    SpecialRoute,
    /// One island on a path has limits of its own, in the Luogu format.
    OwnLimits,

    /// One unit has to be shipped over one route.
    OneShipment,
    /// The same, with other routes that make the search take several probes.
    SeveralProbes,
    /// One unit has to be shipped over a route that costs 0.
    FreeShipment,
    /// The shortest path of the only shipment includes a route that costs 0.
    FreeRouteOnPath,
    /// No path leads from the loaded island to an exit.
    Unjoined,
    /// One unit has to change ships along a path.
    Chain,
    /// A shipment between islands carries exactly `d`.
    FullShipment,
    /// An exit's `d` is used up, so it has to pass cargo on to another exit.
    ExitPassesOn,
    /// An island sends `d` to each of two others.
    FanOut,
    /// Two islands send cargo to one exit.
    FanIn,
    /// An island's `w` binds where cargo is loaded and sent on, or where it arrives by ship.
    StorageOnPath,
    /// The middle island of three is full, so cargo has to pass it by.
    FullMiddleIsland,
    /// The shipment to the middle island of three is full, so the rest has to pass it by.
    FullFirstShipment,

    /// The source is also listed by an island that leads nowhere.
    DeadEnd,
    /// Separate sources are loaded at separate exits, far below every limit.
    Parallel,
    /// The same, with every limit exactly met.
    ParallelExactFit,
    /// One source has to use two islands.
    SplitSource,
    /// One source could send all its cargo through either of two islands.
    ForkAtSource,
    /// One island could send all its cargo to either of two exits.
    ForkAtIsland,
    /// The same, but the first exit has room for only a part of the second source's cargo.
    UnevenFork,
    /// The only way to the exit leads backwards along a loading arc.
    Backwards,
    /// Separate paths have different lengths, so Dinic's algorithm takes a phase for each.
    SeveralPhases,
    /// The first choice of an island may have to be undone.
    UndoLoading,
    /// The first choice of a shipment between islands may have to be undone.
    UndoShipment,
    /// The cargo would fit only if more were undone than was sent.
    UndoLimit,
}

impl Pattern {
    /// Generates one input of this family, with random amounts and numbering, and up to `max_idle` idle islands and
    /// sources. The idle ones expose a loop or a node number that is off by one.
    pub fn generate(self, random: &mut Random, format: Format, max_idle: usize) -> Case {
        let mut template = self.template(random, format);
        if matches!(
            self,
            Self::OneUnit | Self::NoExit | Self::Unlisted | Self::StorageLimit | Self::OneShipment
        ) {
            for _ in 0..random.usize_between(1, max_idle) {
                template = template.idle_island(self != Self::NoExit && random.one_in(2));
            }
            // An idle source on the used island would let a flow with faulty reverse arcs get round that island's `w`.
            let first_allowed = usize::from(self == Self::StorageLimit);
            for _ in 0..random.usize_between(0, max_idle) {
                let island = random.usize_between(first_allowed, template.island_count() - 1);
                template = template.source(0, &[random.choose(&[first_allowed, island])]);
            }
        }
        template.shuffled(random, format)
    }

    fn template(self, random: &mut Random, format: Format) -> Template {
        let unit = random.u64_between(2, 6);
        let ample = |islands| Template::new(islands, AMPLE, AMPLE);
        let (tight_w, tight_d) = random.choose(&[(unit, unit), (unit, AMPLE), (AMPLE, unit)]);
        // A flow that is too large shows in two ways. It fails a test of `flow == demand`, and with this extra source,
        // whose cargo is stuck, it passes a test of `flow >= demand`.
        let maybe_stuck =
            |template: Template, is_stuck| if is_stuck { template.source(1, &[]) } else { template };
        match self {
            Self::OneUnit => ample(1).source(1, &[0]).exits(&[0]),
            Self::SeveralUnits => ample(1).source(unit, &[0]).exits(&[0]),
            Self::ExactFit => Template::new(1, tight_w, tight_d).source(unit, &[0]).exits(&[0]),
            Self::NoExit => ample(1).source(1, &[0]),
            Self::Unlisted => ample(1).source(1, &[]).exits(&[0]),
            Self::CargoLimit => {
                Template::new(1, unit + 1, unit + 1).source(unit, &[0]).source(1, &[]).exits(&[0])
            }
            Self::StorageLimit => Template::new(1, unit, unit + 1).source(unit + 1, &[0]).exits(&[0]),
            Self::ExitLimit => {
                Template::new(1, AMPLE, 2 * unit - 1).source(unit, &[0]).source(unit, &[0]).exits(&[0])
            }
            Self::LoadingLimit => {
                Template::new(2, AMPLE, unit).source(unit + 1, &[0]).exits(&[0, 1]).path(&[0, 1])
            }
            Self::SpecialCargo => {
                let listed_by: &[usize] = if format == Format::Luogu { &[0] } else { &[] };
                let template = Template::new(1, tight_w, tight_d).source(unit, &[0]).exits(&[0]);
                template.special_source(random.u64_between(1, 2 * unit), listed_by)
            }
            Self::SpecialRoute if format == Format::Luogu => {
                let template = ample(5).source(1, &[0]).exits(&[0]).path(&[0, 1, 2, 3]);
                template.special_source(random.choose(&[0, 1, unit]), &[random.usize_between(1, 4)])
            }
            Self::OwnLimits if format == Format::Luogu => {
                let template =
                    ample(2).source(unit + random.u64_between(0, 1), &[0]).exits(&[1]).path(&[0, 1]);
                template.limits(random.usize_between(0, 1), tight_w, tight_d)
            }
            Self::OneShipment | Self::SpecialRoute | Self::OwnLimits => {
                ample(2).source(1, &[0]).exits(&[1]).path(&[0, 1])
            }
            Self::SeveralProbes => {
                let template = ample(8).source(1, &[0]).exits(&[1]).path(&[0, 1]);
                (1..4).fold(template, |template, pair| {
                    template.route(2 * pair, 2 * pair + 1, random.u64_between(1, 2 * COST))
                })
            }
            Self::FreeShipment => ample(2).source(1, &[0]).exits(&[1]).route(0, 1, 0),
            Self::FreeRouteOnPath => ample(3).source(1, &[0]).exits(&[2]).route(0, 1, 0).path(&[1, 2]),
            Self::Unjoined => ample(random.usize_between(2, 5)).source(1, &[0]).exits(&[1]),
            Self::Chain => {
                let path: Vec<usize> = (0..random.usize_between(3, 4)).collect();
                ample(path.len()).source(1, &[0]).exits(&[path.len() - 1]).path(&path)
            }
            Self::FullShipment => {
                Template::new(2, tight_w, tight_d).source(unit, &[0]).exits(&[1]).path(&[0, 1])
            }
            Self::ExitPassesOn => Template::new(2, AMPLE, unit)
                .source(unit, &[0])
                .source(unit, &[0])
                .exits(&[0, 1])
                .path(&[0, 1]),
            Self::FanOut => Template::new(3, 2 * unit, unit)
                .source(unit, &[0])
                .source(unit, &[0])
                .exits(&[1, 2])
                .path(&[1, 0, 2]),
            Self::FanIn => {
                let template = Template::new(3, 2 * unit, 2 * unit).source(unit, &[0]).source(unit, &[2]);
                template.exits(&[1]).path(&[0, 1, 2])
            }
            Self::StorageOnPath => {
                let (loading, exits): (&[usize], &[usize]) =
                    if random.one_in(2) { (&[1], &[0, 2]) } else { (&[0, 2], &[1]) };
                Template::new(3, unit, AMPLE).source(unit + 1, loading).exits(exits).path(&[0, 1, 2])
            }
            Self::FullMiddleIsland => Template::new(3, unit, AMPLE)
                .source(unit, &[0])
                .source(unit, &[1])
                .exits(&[1, 2])
                .path(&[0, 1, 2]),
            Self::FullFirstShipment => Template::new(3, AMPLE, unit)
                .source(unit, &[0])
                .source(1, &[0])
                .exits(&[1, 2])
                .path(&[0, 1, 2]),
            Self::DeadEnd => ample(3).source(1, &[0, 1, 2]).exits(&[0]),
            Self::Parallel => parallel(ample(random.usize_between(2, 5)), unit),
            Self::ParallelExactFit => {
                parallel(Template::new(random.usize_between(2, 5), tight_w, tight_d), unit)
            }
            Self::SplitSource => Template::new(2, tight_w, tight_d).source(2 * unit, &[0, 1]).exits(&[0, 1]),
            Self::ForkAtSource => {
                maybe_stuck(ample(2).source(unit, &[0, 1]).exits(&[0, 1]), random.one_in(2))
            }
            Self::ForkAtIsland => {
                maybe_stuck(ample(3).source(unit, &[0]).exits(&[1, 2]).path(&[1, 0, 2]), random.one_in(2))
            }
            Self::UnevenFork => {
                let template = Template::new(3, AMPLE, unit).source(unit - 1, &[0]).source(unit, &[0]);
                maybe_stuck(template.exits(&[1, 2]).path(&[1, 0, 2]), random.one_in(2))
            }
            Self::Backwards => ample(2).source(1, &[0]).source(1, &[0, 1]).exits(&[1]),
            Self::SeveralPhases => paths_of_each_length(random.choose(&[2, 2, 3, 3, 5])),
            Self::UndoLoading => {
                // Source i can use islands i and i + 1, but the last source has only the last island.
                let islands = random.usize_between(2, 4);
                let template =
                    Template::new(islands, tight_w, tight_d).source(unit, &[islands - 1]).exits(&[0]);
                (1..islands)
                    .fold(template, |template, next| template.source(unit, &[next - 1, next]).exits(&[next]))
            }
            Self::UndoShipment => Template::new(4, unit, unit)
                .source(unit, &[0])
                .source(unit, &[2])
                .exits(&[1, 3])
                .path(&[0, 1, 2, 3]),
            Self::UndoLimit => {
                Template::new(2, unit, AMPLE).source(1, &[0, 1]).source(unit + 1, &[0]).exits(&[0, 1])
            }
        }
    }
}

/// Makes every island an exit with a source of its own.
fn parallel(template: Template, cargo: u64) -> Template {
    (0..template.island_count())
        .fold(template, |template, island| template.source(cargo, &[island]).exits(&[island]))
}

/// Builds separate paths of 1 to `longest` islands, each with a source at one end and an exit at the other.
fn paths_of_each_length(longest: usize) -> Template {
    let mut template = Template::new((1..=longest).sum(), AMPLE, AMPLE);
    let mut first = 0;
    for length in 1..=longest {
        let path: Vec<usize> = (first..first + length).collect();
        template = template.source(1, &[first]).exits(&[first + length - 1]).path(&path);
        first += length;
    }
    template
}
