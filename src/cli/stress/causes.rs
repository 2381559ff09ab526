//! Writes what is known about the cause of a failure. Every sentence here rests on something that a run showed.

use crate::words::{advice, counted, stage_report, wrapped};
use sealift::Format;
use sealift::internal::{Clue, Finding, PartialMatch, Reply, TestKind};

const MAX_TINY_ISLANDS: usize = 8;
const MAX_MEDIUM_ISLANDS: usize = 40;
/// Shrinking takes an ordinary bug below this many islands.
const MAX_SHRUNK_ISLANDS: usize = 16;

/// Returns the paragraphs of the diagnosis.
pub fn causes(finding: &Finding, format: Format) -> Vec<String> {
    let Finding { diagnosis, runs, .. } = finding;
    let mut paragraphs = Vec::new();
    if !diagnosis.mistakes.is_empty() {
        let stage = diagnosis.stage().map_or_else(String::new, |stage| format!(" in the {}", stage.name()));
        paragraphs.push(wrapped(&match diagnosis.mistakes.len() {
            1 => format!("One mistake{stage} accounts for what it printed in all {runs} runs."),
            count => {
                format!("Together, {count} mistakes{stage} account for what it printed in all {runs} runs.")
            }
        }));
        paragraphs.extend(diagnosis.mistakes.iter().map(|&mistake| advice(mistake, format)));
    } else if let Some(evidence) = diagnosis.evidence {
        paragraphs.push(stage_report(evidence));
    } else if diagnosis.clue.is_none() && matches!(finding.run.reply, Reply::Answer(_)) {
        paragraphs.push(wrapped(
            "No known mistake accounts for all that it printed, and the experiments did not point to one stage.",
        ));
    }
    let sentences = [
        diagnosis.clue.map(|clue| clue_sentence(clue, finding, format).to_owned()),
        size_sentence(finding),
        partial_matches(&diagnosis.partial_matches),
    ];
    paragraphs.extend(sentences.iter().flatten().map(|sentence| wrapped(sentence)));
    paragraphs
}

fn partial_matches(matches: &[PartialMatch]) -> Option<String> {
    let describe = |found: &PartialMatch| match found.misses {
        0 => format!("{} (too few runs to confirm it)", found.mistake.name()),
        misses => format!(
            "{} (it predicts another output in {})",
            found.mistake.name(),
            counted(misses as u64, "run")
        ),
    };
    let list = matches.iter().map(describe).collect::<Vec<_>>().join(", ");
    let start = match matches.len() {
        0 => return None,
        1 => "A known mistake gives the same output on this case, but does not",
        _ => "Some known mistakes give the same output on this case, but do not",
    };
    Some(format!(
        "{start} explain every run: {list}. The program may have a second bug as well, or a different one with a similar effect. Another --seed may tell more."
    ))
}

fn clue_sentence(clue: Clue, finding: &Finding, format: Format) -> &'static str {
    match clue {
        Clue::NotRepeatable if finding.run.reply == Reply::TimedOut => {
            "Given this input again, it finished in time, so it is close to the time limit."
        }
        Clue::NotRepeatable => {
            "Given this input again, it did something else. Look for memory that is read before it is set, or for \
             an index out of bounds."
        }
        Clue::NeverReads
            if matches!(finding.run.reply, Reply::Crashed(_)) && !finding.run.standard_error.is_empty() =>
        {
            "It ended before it read anything from standard input."
        }
        Clue::NeverReads => {
            "It never read its standard input. If it reads a file instead, as a leftover freopen makes it do, take \
             that out."
        }
        Clue::NeverPrints => {
            "It read its input, but printed nothing in any run. If it writes to a file instead, as a leftover \
             freopen makes it do, take that out."
        }
        Clue::OtherFormat if format == Format::Standard => {
            "It passes tests in the Luogu format, so add --luogu."
        }
        Clue::OtherFormat => "It passes tests in the standard format, so leave out --luogu.",
        Clue::BlankLine => {
            "Line 3 is blank, because there is no special cargo. It passes the same input with a number on that \
             line, so it has to allow for a blank one."
        }
        Clue::SpecialCargo => {
            "It failed only on inputs with special cargo, and passes this one without it. Check that it reads the x \
             special amounts, and what it does with those sources."
        }
        Clue::LargeNumbers => {
            "It gets this input right with smaller numbers. Look for an infinity or a bound that is too small."
        }
    }
}

/// Says what follows from the size of the smallest failure.
fn size_sentence(finding: &Finding) -> Option<String> {
    let islands = finding.case.island_count();
    let is_unexplained = finding.diagnosis.stage().is_none() && finding.diagnosis.clue.is_none();
    match (finding.test_kind, &finding.run.reply) {
        (_, Reply::TimedOut) if islands > MAX_TINY_ISLANDS => {
            let max = if islands > MAX_MEDIUM_ISLANDS { MAX_MEDIUM_ISLANDS } else { MAX_TINY_ISLANDS };
            Some(format!(
                "It passed the tests before this one. To test only whether it is right, add --max-islands {max}, \
                 or raise --time-limit."
            ))
        }
        (_, Reply::TimedOut) if is_unexplained => Some(format!(
            "So small an input should take no time, so look for an endless loop. If the program is only slow, raise \
             --time-limit{}.",
            if islands > 1 { format!(", or add --max-islands {}", islands - 1) } else { String::new() }
        )),
        (TestKind::LargeNumbers, _) => Some(
            "It passed the tests with small numbers. The statement gives no bounds on amounts or costs, so the \
             judge's tests may not be this large."
                .to_owned(),
        ),
        (TestKind::Medium | TestKind::ContestSize, _) if is_unexplained && islands > MAX_SHRUNK_ISLANDS => Some(format!(
            "It passed all the tiny tests, and no failure was found below {islands} islands. Check the sizes of its \
             arrays: m islands make up to m * (m - 1) arcs between them, and each has a reverse arc."
        )),
        _ => None,
    }
}
