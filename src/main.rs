#[cfg(page)]
fn main() {
    transprop::start();
}

#[cfg(not(page))]
fn main() {
    eprintln!("Transprop is a web page: run scripts/serve, or use this crate as a library.");
}
