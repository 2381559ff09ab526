//! Finds the class names in a Java program, which are needed to compile and to run it.

pub struct JavaNames {
    pub public_class: Option<String>,
    /// The top-level class that contains `main`, with its package.
    pub main_class: String,
}

impl JavaNames {
    pub fn of(source: &str) -> Self {
        let (mut package, mut public_class, mut class, mut main_class) = (None, None, "Main", None);
        let (mut depth, mut is_public, mut previous) = (0, false, "");
        for token in tokens_of(source) {
            match (depth, previous, token) {
                (_, _, "{") => (depth, is_public) = (depth + 1, false),
                (_, _, "}") => depth -= 1,
                (0, _, "public") => is_public = true,
                (0, "package", name) => package = Some(name),
                (0, "class", name) => {
                    class = name;
                    public_class = public_class.or(is_public.then_some(name));
                }
                (1, "void", "main") => main_class = main_class.or(Some(class)),
                _ => {}
            }
            previous = token;
        }
        let prefix = package.map_or_else(String::new, |package| format!("{package}."));
        Self {
            public_class: public_class.map(str::to_owned),
            main_class: prefix + main_class.unwrap_or(class),
        }
    }
}

/// Lists the names and braces in Java code, skipping comments, literals and other punctuation.
fn tokens_of(mut rest: &str) -> Vec<&str> {
    let is_in_name = |c: char| c.is_alphanumeric() || "_$.".contains(c);
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let length = if rest.starts_with("//") {
            rest.find('\n')
        } else if rest.starts_with("/*") {
            rest.find("*/").map(|end| end + 2)
        } else if first == '"' || first == '\'' {
            literal_length(rest, first)
        } else if is_in_name(first) {
            rest.find(|c| !is_in_name(c))
        } else {
            Some(first.len_utf8())
        };
        let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
        if is_in_name(first) || first == '{' || first == '}' {
            tokens.push(token);
        }
        rest = after;
    }
    tokens
}

/// `text` starts with `quote`. The length includes both quotes.
fn literal_length(text: &str, quote: char) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    while let Some((index, c)) = characters.next() {
        if c == quote {
            return Some(index + 1);
        } else if c == '\\' {
            characters.next();
        }
    }
    None
}
