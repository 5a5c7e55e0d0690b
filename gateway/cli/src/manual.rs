//! `manual`: the man pages and shell completions that a package ships.

use std::fs;
use std::path::Path;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::arguments::Arguments;
use crate::output::{Answer, Ending, about};

pub fn run(dir: &Path) -> Ending {
    let (man, completions) = (dir.join("man"), dir.join("completions"));
    [&man, &completions].iter().try_for_each(|dir| fs::create_dir_all(dir).map_err(about(dir.display())))?;
    clap_mangen::generate_to(Arguments::command(), man)?;
    for shell in [Shell::Bash, Shell::Zsh, Shell::Fish] {
        clap_complete::generate_to(shell, &mut Arguments::command(), "nrd-gateway", &completions)?;
    }
    Ok(Answer::Yes)
}
