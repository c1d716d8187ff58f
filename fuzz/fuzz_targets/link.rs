#![no_main]

use decodelab::internal::{link, trace::Cursor};

libfuzzer_sys::fuzz_target!(|query: &str| {
    let keys = link::read_pairs(query);
    let written = link::write_pairs(keys.iter().map(|(key, value)| (key.as_str(), value)));
    assert_eq!(link::read_pairs(&written), keys);
    if let Ok(cursor) = keys.get("at").map_or(query, String::as_str).parse::<Cursor>() {
        assert_eq!(cursor.to_string().parse(), Ok(cursor));
    }
    if let Some(Ok(problem)) = keys.get("p").map(|packed| link::unpack(packed)) {
        assert_eq!(link::unpack(&link::pack(&problem)), Ok(problem));
    }
});
