//! Explains in words why a claimed answer is wrong.

use super::prose::{counted, excerpt, wrapped};
use sealift::internal::{FullArc, Refutation};
use sealift::{Place, Probe, Shipment};

const MAX_LINES: usize = 30;

pub fn refutation(claim: i128, refutation: &Refutation) -> String {
    match refutation {
        Refutation::Negative => wrapped(&format!("{claim} is no answer: the only one below 0 is -1.")),
        Refutation::TooLow { probe, full } => {
            failure(&format!("{claim} is too low. At V = {claim}"), probe, full)
        }
        Refutation::Impossible { probe, full } => {
            failure(&format!("{claim} is wrong, as no V is enough. However large V is,"), probe, full)
        }
        Refutation::TooHigh { plan } => too_high(claim, plan),
    }
}

/// Completes the sentence that `start` begins, with the reason why `probe` fails.
fn failure(start: &str, probe: &Probe, full: &[FullArc]) -> String {
    let Probe { flow, demand, .. } = *probe;
    if let (None, Some(source)) = (&probe.cut, probe.stranded.first()) {
        return wrapped(&format!(
            "{start} the special cargo of source {source} is stranded: no chain of shipments with K <= V \
             leads to an exit from an island that lists it."
        ));
    }
    if flow == 0 {
        return wrapped(&format!(
            "{start} none of the cargo can arrive: no chain of shipments with K <= V and with room leads from \
             a source to an exit and on to the base."
        ));
    }
    let lines: Vec<String> = full.iter().map(full_arc).collect();
    let limits = if full.len() == 1 {
        "this limit".into()
    } else {
        format!("one of these limits, which add up to {flow}")
    };
    let reason = format!(
        "{start} at most {flow} of the {demand} units can arrive. Every way to the base meets {limits}:"
    );
    format!("{}\n\n{}", wrapped(&reason), excerpt(&lines.join("\n"), MAX_LINES))
}

fn full_arc(arc: &FullArc) -> String {
    match *arc {
        FullArc::Cargo { source, amount } => format!("source {source} holds only {amount}"),
        FullArc::Storage { island, amount } => format!("island {island} lets through w = {amount}"),
        FullArc::Shipment(shipment) => {
            format!("{} carries d = {}", shipment_ends(&shipment), shipment.amount)
        }
    }
}

fn too_high(claim: i128, plan: &Probe) -> String {
    let start =
        if claim == -1 { "-1 is wrong, as there is a plan.".into() } else { format!("{claim} is too high.") };
    if plan.demand == 0 {
        return wrapped(&format!("{start} There is no standard cargo, and V = {} strands nothing.", plan.v));
    }
    let lines: Vec<String> = plan
        .shipments
        .iter()
        .map(|shipment| format!("{} carries {}", shipment_ends(shipment), shipment.amount))
        .collect();
    let reason = format!("{start} V = {} is enough to deliver the {}:", plan.v, counted(plan.demand, "unit"));
    format!("{}\n\n{}", wrapped(&reason), excerpt(&lines.join("\n"), MAX_LINES))
}

fn shipment_ends(shipment: &Shipment) -> String {
    let name = |place| match place {
        Place::Source(number) => format!("source {number}"),
        Place::Island(number) => format!("island {number}"),
        Place::Base => "the base".to_owned(),
    };
    let distance = shipment.distance.map_or_else(String::new, |k| format!(" (K = {k})"));
    format!("{} -> {}{distance}", name(shipment.from), name(shipment.to))
}
