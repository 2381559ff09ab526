//! Decodes a file's bytes, guessing the encoding. The page does the same with the browser's decoders, in
//! `www/page/files/decode.ts`.

use encoding_rs::{BIG5, GBK, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// These heading words ("input", "output", "sample", "copy") confirm that a legacy encoding was guessed
/// correctly.
const HEADINGS: [&str; 8] = ["输入", "输出", "样例", "复制", "輸入", "輸出", "入力", "出力"];

/// This never fails. Digits are the same in all these encodings, and the parser reports any text it cannot
/// use.
pub fn decode(bytes: &[u8]) -> String {
    if let Some(text) = wide(bytes) {
        return text;
    }
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let strictly =
        [GBK, BIG5, SHIFT_JIS].map(|page| page.decode_without_bom_handling_and_without_replacement(bytes));
    let with_heading = strictly.iter().flatten().find(|text| HEADINGS.iter().any(|word| text.contains(word)));
    let as_chinese = strictly[0].as_ref().filter(|text| text.chars().all(is_chinese_or_ascii));
    with_heading.or(as_chinese).cloned().unwrap_or_else(|| WINDOWS_1252.decode(bytes).0).into_owned()
}

fn is_chinese_or_ascii(c: char) -> bool {
    matches!(c, '\0'..='\x7f' | '—'..='…' | '\u{3000}'..='\u{303f}' | '\u{4e00}'..='\u{9fff}' | '！'..='～')
}

/// Decodes UTF-16 or UTF-32, recognised by a byte-order mark or by the zero bytes in ASCII characters.
fn wide(bytes: &[u8]) -> Option<String> {
    let utf32 = |read: fn([u8; 4]) -> u32| {
        bytes.as_chunks().0.iter().map(|&unit| char::from_u32(read(unit)).unwrap_or('\u{fffd}')).collect()
    };
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros_at = |parity: usize| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero =
        |parity: usize| zeros_at(parity) > sample.len() / 8 && zeros_at(parity) > 2 * zeros_at(1 - parity);
    let encoding = match bytes {
        [0xff, 0xfe, 0, 0, ..] => return Some(utf32(u32::from_le_bytes)),
        [0, 0, 0xfe, 0xff, ..] => return Some(utf32(u32::from_be_bytes)),
        [0xff, 0xfe, ..] => UTF_16LE,
        [0xfe, 0xff, ..] => UTF_16BE,
        _ if mostly_zero(1) => UTF_16LE,
        _ if mostly_zero(0) => UTF_16BE,
        _ => return None,
    };
    Some(encoding.decode(bytes).0.into_owned())
}
