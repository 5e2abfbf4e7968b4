//! Lists the files under `examples/`, so that the binary carries every one of them.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort_by_key(|path| path.file_stem().map(ToOwned::to_owned));
    Ok(paths)
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=examples");
    let variable = |name| PathBuf::from(env::var_os(name).expect("cargo sets it"));
    let mut list = String::from("&[\n");
    for topic in
        sorted_entries(&variable("CARGO_MANIFEST_DIR").join("examples"))?.iter().filter(|path| path.is_dir())
    {
        for file in sorted_entries(topic)?
            .iter()
            .filter(|path| path.extension().is_some_and(|ending| ending == "toml"))
        {
            list += &format!("({:?}, include_str!({file:?})),\n", file.file_stem().unwrap_or_default());
        }
    }
    fs::write(variable("OUT_DIR").join("examples.rs"), list + "]\n")
}
