use std::process::ExitCode;

fn main() -> color_eyre::Result<ExitCode> {
    // Only a bug gets this far: bad input is reported in a line or two, with exit status 2.
    color_eyre::install()?;
    Ok(bitstep::run_command_line())
}
