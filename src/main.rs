//! The `tapescope` binary.

fn main() -> std::process::ExitCode {
    tapescope::main()
}
