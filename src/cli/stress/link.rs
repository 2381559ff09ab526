//! Builds a link to the page, in the format that `www/page/link.ts` reads.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;
use sealift::internal::{Finding, Reply};

const COMPRESSION_LEVEL: u8 = 9;

/// Without `page`, only the fragment is returned. For a wrong answer, the link opens Find my bug with the program's
/// output and the diagnosis. It shows the probe at that output if it `is_refuted_by_cut`, and otherwise the plan.
pub fn link(page: Option<&str>, input: &str, finding: &Finding, is_refuted_by_cut: bool) -> String {
    let address = page.and_then(|page| page.split('#').next()).unwrap_or_default();
    let mut fields = String::new();
    if let Reply::Answer(printed) = finding.run.reply {
        if is_refuted_by_cut {
            fields += &format!("&v={printed}");
        }
        fields += &format!("&printed={printed}");
        let diagnosis = &finding.diagnosis;
        let names: [(&str, Vec<&str>); 3] = [
            ("mistakes", diagnosis.mistakes.iter().map(|mistake| mistake.name()).collect()),
            ("partial", diagnosis.partial_matches.iter().map(|found| found.mistake.name()).collect()),
            ("stage", diagnosis.stage().iter().map(|stage| stage.name()).collect()),
        ];
        for (field, list) in names.iter().filter(|(_, list)| !list.is_empty()) {
            fields += &format!("&{field}={}", list.join(","));
        }
    }
    let packed = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(input.as_bytes(), COMPRESSION_LEVEL));
    // Markdown and chat apps treat a final `_` or `-` as punctuation, and would leave it out of the link.
    let suffix = if packed.ends_with(['-', '_']) { "&end" } else { "" };
    format!("{address}#s=1{fields}&t={packed}{suffix}")
}
