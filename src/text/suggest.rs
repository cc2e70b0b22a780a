//! Guesses at what a user meant, for the hints of error messages.

/// The candidate that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 64;
    let fold = |text: &str| -> String {
        text.chars().map(|c| latin_twin(c).unwrap_or(c)).collect::<String>().to_lowercase()
    };
    let length = word.chars().count();
    if length > LONGEST_NAME {
        return None;
    }
    let (word, tolerance) = (fold(word), (length + 1) / 3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= tolerance)
        .map(|candidate| (strsim::osa_distance(&word, &fold(candidate)), candidate))
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// The ASCII character that this Cyrillic letter or typographic mark looks like.
pub fn latin_twin(character: char) -> Option<char> {
    const TWINS: &str = "АВСЕНКМОРТХаеорсухЗ“”„«»‘’‐‑–—−";
    const LATIN: &str = "ABCEHKMOPTXaeopcyx3\"\"\"\"\"''-----";
    TWINS.chars().zip(LATIN.chars()).find(|&(twin, _)| twin == character).map(|(_, latin)| latin)
}

/// What was typed before a word processor made this mark or ligature of it.
pub fn plain_form(character: char) -> Option<String> {
    match character {
        '…' => Some("...".into()),
        'ﬀ'..='ﬄ' => Some(["ff", "fi", "fl", "ffi", "ffl"][character as usize - 'ﬀ' as usize].into()),
        _ => latin_twin(character).filter(|_| !character.is_alphabetic()).map(String::from),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slips_are_matched_and_strangers_are_not() {
        let names = ["continue", "cell", "step"];
        assert_eq!(nearest("contniue", names), Some("continue"));
        assert_eq!(nearest("сеll", names), Some("cell"));
        assert_eq!(nearest("banana", names), None);
    }

    #[test]
    fn twins_line_up() {
        let twins: String = "Ах“’−".chars().filter_map(latin_twin).collect();
        assert_eq!(twins, "Ax\"'-");
    }
}
