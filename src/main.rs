//! The `linga` command.

fn main() -> std::process::ExitCode {
    linga::cli::run()
}
