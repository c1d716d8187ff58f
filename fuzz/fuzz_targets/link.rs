#![no_main]

#[path = "../../www/src/model/link/packing.rs"]
mod packing;

use decodelab::internal::trace::Cursor;

libfuzzer_sys::fuzz_target!(|query: &str| {
    let keys = packing::read_pairs(query);
    let written = packing::write_pairs(keys.iter().map(|(key, value)| (key.as_str(), value)));
    assert_eq!(packing::read_pairs(&written), keys);
    if let Ok(cursor) = keys.get("at").map_or(query, String::as_str).parse::<Cursor>() {
        assert_eq!(cursor.to_string().parse(), Ok(cursor));
    }
    if let Some(Ok(problem)) = keys.get("p").map(|packed| packing::unpack(packed)) {
        assert_eq!(packing::unpack(&packing::pack(&problem)), Ok(problem));
    }
});
