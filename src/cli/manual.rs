//! The manual page: one page with every command, from the same definitions as the help.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;

pub fn render(command: Command) -> Vec<u8> {
    let mut page = Vec::new();
    write(command, &mut page).expect("writing to memory does not fail");
    page
}

fn write(command: Command, page: &mut Vec<u8>) -> io::Result<()> {
    let whole = Man::new(command.clone());
    whole.render_title(page)?;
    whole.render_name_section(page)?;
    whole.render_synopsis_section(page)?;
    whole.render_options_section(page)?;
    for subcommand in command.get_subcommands() {
        let part = Man::new(subcommand.clone().disable_help_flag(true));
        let mut sections = Vec::new();
        part.render_description_section(&mut sections)?;
        part.render_options_section(&mut sections)?;
        part.render_extra_section(&mut sections)?;
        writeln!(page, ".SH \"BITSTEP {}\"", subcommand.get_name().to_uppercase())?;
        // Each command is one section, so its own headings go.
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(page, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
        }
    }
    writeln!(
        page,
        ".SH \"EXIT STATUS\"\n0 when done, 1 for a wrong answer under \\-\\-check, 2 for bad input or usage."
    )
}
