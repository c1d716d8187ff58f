//! The library's messages are written for those who write problem files. A student sees no file.

use decodelab::Error;

/// The library's name of each decoder that its messages mention, and the name on screen.
const DECODERS: [(&str, &str); 20] = [
    ("berlekamp-massey", "Berlekamp–Massey"),
    ("berlekamp-welch", "Berlekamp–Welch"),
    ("concatenated-gmd", "Decoding by GMD"),
    ("concatenated-lists", "Decoding by lists"),
    ("concatenated-naive", "Decoding block by block"),
    ("expander-recovery", "List recovery"),
    ("expander-votes", "Decoding by votes"),
    ("fourquet", "Fourquet’s search"),
    ("gao", "Gao’s decoder"),
    ("gmd", "GMD"),
    ("guruswami-rudra", "Guruswami–Rudra"),
    ("guruswami-sudan", "Guruswami–Sudan"),
    ("kim-kopparty", "Kim–Kopparty"),
    ("parvaresh-vardy", "Parvaresh–Vardy"),
    ("reed", "Reed’s decoder"),
    ("shared-locator", "The shared locator"),
    ("ssv", "The syndrome decoder"),
    ("sudan-multivariate", "Sudan’s decoder"),
    ("tensor-adversarial", "Algorithm 2"),
    ("tensor-random", "Algorithm 3"),
];

pub fn for_students(error: &Error) -> Error {
    let message = error.message().replace(", or raise decoder.budget", "");
    let named = message.split_inclusive([' ', '.', ',']).map(|piece| {
        let word = piece.trim_end_matches([' ', '.', ',']);
        let known = DECODERS.iter().find(|(id, _)| *id == word);
        known.map_or(piece.to_owned(), |(id, name)| piece.replace(id, name))
    });
    let reworded = Error::new(error.kind(), named.collect::<String>());
    error.key().into_iter().fold(reworded, |reworded, key| reworded.at(key))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_student_is_shown_no_id_and_no_key() {
        let error =
            Error::over_budget("Use a smaller grid or kim-kopparty, or raise decoder.budget.")
                .at("decoder.budget");
        let reworded = for_students(&error);
        assert_eq!(reworded.message(), "Use a smaller grid or Kim–Kopparty.");
        assert_eq!((reworded.kind(), reworded.key()), (error.kind(), error.key()));
    }
}
