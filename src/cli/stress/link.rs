//! A share link, as `www/page/link.ts` reads it.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;

const COMPRESSION_LEVEL: u8 = 9;

/// Opens on the cut at `fails_at`, or else on the plan. With no `page`, it is the fragment alone.
pub fn link(page: Option<&str>, input: &str, fails_at: Option<i128>) -> String {
    let address = page.and_then(|page| page.split('#').next()).unwrap_or_default();
    let frame = fails_at.map_or_else(String::new, |v| format!("&v={v}&explain="));
    let packed = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(input.as_bytes(), COMPRESSION_LEVEL));
    // Markdown and chat apps take a last `_` or `-` for punctuation.
    let ending = if packed.ends_with(['-', '_']) { "&end" } else { "" };
    format!("{address}#s=1{frame}&t={packed}{ending}")
}
