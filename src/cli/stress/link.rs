//! Builds a link to the page, in the format that `www/page/link.ts` reads.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;

const COMPRESSION_LEVEL: u8 = 9;

/// The link shows the cut at `fails_at` if that is given, and otherwise the plan. Without `page`, only the fragment is
/// returned.
pub fn link(page: Option<&str>, input: &str, fails_at: Option<i128>) -> String {
    let address = page.and_then(|page| page.split('#').next()).unwrap_or_default();
    let frame = fails_at.map_or_else(String::new, |v| format!("&v={v}&explain="));
    let packed = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(input.as_bytes(), COMPRESSION_LEVEL));
    // Markdown and chat apps treat a final `_` or `-` as punctuation, and would leave it out of the link.
    let suffix = if packed.ends_with(['-', '_']) { "&end" } else { "" };
    format!("{address}#s=1{frame}&t={packed}{suffix}")
}
