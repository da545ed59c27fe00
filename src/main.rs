//! The `cliplab` program.

fn main() -> std::process::ExitCode {
    cliplab::internal::main()
}
