//! Names the characters that word processors and PDFs leave in a text, where they may be the trouble.

use super::CATALOGUE;
use crate::machine::{Content, Diagnostics, Language, Problem, Source, Span, stray_character};
use crate::text::{code_point, is_invisible, latin_twin, plain_form};

/// They break a line in a word processor, and not here, so a comment swallows what follows them.
pub const FALSE_LINE_ENDS: [char; 4] = ['\u{B}', '\u{85}', '\u{2028}', '\u{2029}'];

/// Adds a warning for each such character that the machine's own findings do not name.
pub fn point_out(source: &Source, language: &Language, diagnostics: &mut Diagnostics) {
    const LONGEST_LINE: usize = 4096;
    let text = source.text();
    if language.content != Content::Text {
        return;
    }
    if let Some((at, character)) =
        text.char_indices().find(|(_, character)| FALSE_LINE_ENDS.contains(character))
    {
        let problem = Problem::hinted(msg!("false-line-end", code = code_point(character)));
        diagnostics.warning(Span::of_char(at, character), problem);
    }
    let mut named: Vec<char> = FALSE_LINE_ENDS.into();
    let mut suspects: Vec<(usize, char)> = Vec::new();
    for found in diagnostics.all() {
        let Some(span) = found.span else { continue };
        let line_span = source.line_span(source.line_of(span.start));
        let line = source.slice(line_span);
        let code = language.code_of(&line[..line.floor_char_boundary(LONGEST_LINE)]);
        for (at, character) in code.char_indices().filter(|&(at, character)| is_suspect(code, at, character))
        {
            if found.problem.message().mentions(&code_point(character)) {
                named.push(character);
            }
            suspects.push((line_span.start + at, character));
        }
    }
    if diagnostics.has_errors() {
        suspects.extend(odd_space_in_quotes(text));
    }
    for (at, character) in suspects {
        if !named.contains(&character) {
            named.push(character);
            diagnostics.warning(Span::of_char(at, character), stray_character(character));
        }
    }
}

fn is_suspect(code: &str, at: usize, character: char) -> bool {
    if character.is_alphabetic() && latin_twin(character).is_some() {
        // In a Russian word it is only a letter.
        let is_latin = |next: char| next.is_ascii_alphabetic();
        return code[..at].ends_with(is_latin) || code[at + character.len_utf8()..].starts_with(is_latin);
    }
    let is_quoted = || !code[..at].matches('"').count().is_multiple_of(2);
    is_invisible(character) || plain_form(character).is_some() && !is_quoted()
}

/// A list in quotes that it fails to split gives errors on other lines.
fn odd_space_in_quotes(text: &str) -> Option<(usize, char)> {
    let mut is_quoted = false;
    text.char_indices().find(|&(_, character)| {
        is_quoted = character != '\n' && is_quoted != (character == '"');
        is_quoted && is_invisible(character)
    })
}

#[cfg(test)]
mod tests {
    use crate::debugger::testing::diagnostics;

    #[test]
    fn a_pasted_character_is_named_once_with_its_cure() {
        for (file, text, wanted) in [
            ("a.c8", "| sum\u{2028}@01 +$01", "U+2028"),
            ("a.tm", "Set_alphabet \"a\u{a0}b\";\nSetup \"a\";\nproc main() {}", "U+00A0"),
            ("a.tm", "Sеt_alphabet \"a\";", "U+0435"),
            ("a.tm", "Set_alphabet “a”;", "U+201C"),
            ("a.tmt", "0\u{2009}1 1 r 0", "U+2009"),
            ("a.bb", "\u{c}1RB1LB_1LA1RZ", "U+000C"),
            ("a.b", "+++[–>+<]", "U+2013"),
            ("a.b", "+ > ––– .", "U+2013"),
            ("a.b", "+++…", "U+2026"),
            ("a.bf-ext", "'port–name:console:3'", "U+2013"),
            ("a.pasm", ".device 0 byte−console", "U+2212"),
            ("a.cyaz", "deﬁnition main", "U+FB01"),
            ("a.si", "a = Cоnst(x);\n.;", "U+043E"),
        ] {
            let found = diagnostics(file, text, &[]);
            let naming: Vec<_> = found.iter().filter(|line| line.contains(wanted)).collect();
            assert!(naming.len() == 1 && naming[0].contains("; "), "{text}: {found:?}");
        }
    }

    #[test]
    fn russian_prose_is_left_alone() {
        assert_eq!(diagnostics("a.b", "Сумма — это «итог»… и ++ — два", &[]), [""; 0]);
        let found = diagnostics("a.cyaz", "wrte_string \"сумма — «итог»\" # ах — так", &[]);
        assert!(found.iter().all(|line| !line.contains("U+")), "{found:?}");
    }
}
