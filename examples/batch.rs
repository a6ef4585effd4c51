//! Reads one JSON request a line, and writes one JSON result a line.

use std::error::Error;
use std::io::{BufWriter, Write, stdin, stdout};

fn answer(line: &str) -> Result<String, Box<dyn Error>> {
    Ok(serde_json::to_string(&transprop::calculate(&serde_json::from_str(line)?)?)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut output = BufWriter::new(stdout());
    for line in stdin().lines() {
        let answer =
            answer(&line?).unwrap_or_else(|error| serde_json::json!({ "error": error.to_string() }).to_string());
        writeln!(output, "{answer}")?;
    }
    Ok(())
}
