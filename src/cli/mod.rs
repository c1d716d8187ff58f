//! The commands, and what they share: reading, printing and stopping.

mod assumed;
pub mod blocks;
pub mod check;
pub mod corrupt;
pub mod decode;
pub mod encode;
pub mod mend;
pub mod profile;
mod progress;
pub mod protect;
pub mod solve;
mod stream;
pub mod trace;
mod word;

use decodelab::internal::{error_json, limits, text};
use decodelab::{Error, Rational};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

pub type Outcome<T = ExitCode> = Result<T, Stop>;

/// The exit status of a word that `mend` could not make whole.
const PAST_REACH: u8 = 3;

/// Why a command ends early.
pub enum Stop {
    Refused(Error),
    RefusedInJson(Error),
    Io(String),
    /// The reader, such as `head`, has all that it wants.
    PipeClosed,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl Stop {
    fn in_json(self) -> Self {
        if let Self::Refused(error) = self { Self::RefusedInJson(error) } else { self }
    }

    pub fn report(self) -> ExitCode {
        match self {
            Self::Refused(error) => {
                // The library names keys of the problem format, which here are flags.
                let flags = [("decoder.name", "--decoder"), ("decoder.", "--")];
                let message = flags.iter().fold(error.to_string(), |message, (key, flag)| {
                    if error.key().is_some_and(|blamed| blamed.starts_with(key)) {
                        message.replace(key, flag)
                    } else {
                        message
                    }
                });
                remark(&format!("decodelab: {message}"));
                ExitCode::FAILURE
            }
            Self::RefusedInJson(error) => print(&(error_json(&error) + "\n"))
                .map_or_else(Self::report, |()| ExitCode::FAILURE),
            Self::Io(message) => {
                remark(&format!("decodelab: {message}"));
                ExitCode::from(2)
            }
            Self::PipeClosed => ExitCode::SUCCESS,
        }
    }
}

/// A flag's whole number, which may be in hex as any other number may.
fn whole<T: TryFrom<u64>>(text: &str) -> Result<T, String> {
    let number = text.parse::<Rational>().map_err(|error| error.to_string())?;
    let whole = number.to_string().parse::<u64>().ok().and_then(|whole| T::try_from(whole).ok());
    whole.ok_or_else(|| "It must be a whole number from 0 up, and not too large.".to_owned())
}

/// Stops one byte past the limit, so that an endless input is refused too.
fn read(file: &Path) -> Outcome<String> {
    let (mut bytes, most) = (Vec::new(), limits::TEXT_BYTES as u64 + 1);
    let outcome = if file == Path::new("-") {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(file).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    outcome.map_err(|error| Stop::Io(format!("cannot read {}: {error}", file.display())))?;
    Ok(text::bytes::to_text(&bytes)?)
}

fn print(text: &str) -> Outcome<()> {
    io::stdout().write_all(text.as_bytes()).map_err(unwritten)
}

fn unwritten(error: io::Error) -> Stop {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::PipeClosed,
        _ => Stop::Io(format!("cannot write the results: {error}")),
    }
}

/// To standard error. It may quote a file, whose control characters must not reach a terminal.
fn remark(text: &str) {
    writeln!(io::stderr(), "{}", text.replace(char::is_control, "\u{fffd}")).ok();
}
