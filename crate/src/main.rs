//! The `farspec` command.

#[cfg(not(target_arch = "wasm32"))]
mod cli;

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    cli::main()
}

/// Cargo builds every target for the wasm's tests too, where there is no command line.
#[cfg(target_arch = "wasm32")]
fn main() {}
