//! Wires the subcommands that count and profile.

pub mod arguments;

use std::path::{Path, PathBuf};

use vm_compiler::link::{LinkOptions, TraceLevel};
use vm_compiler::program::Program;
use vm_debugger::{Counts, Destination, Formula, Measure, OutputFile, Process, View};
use vm_machine::probes::Purpose;

use crate::arguments::{Launch, Sources};
use crate::output::{Failure, print, print_error};
use crate::starting::{idle_machine, load, start_with};
use arguments::{Count, Coverage, Inputs, Profile, Rows, Tool};

/// Gives the exit status.
pub fn execute(tool: Tool) -> Result<i32, Failure> {
    let done = match tool {
        Tool::Profile(arguments) => return profile(&arguments),
        Tool::Mtc(arguments) => return count(&arguments),
        Tool::MtcUnion(arguments) => union(&arguments),
        Tool::MtcDiff(arguments) => difference(&arguments),
        Tool::Mslice(arguments) => slice(&arguments),
        Tool::Mdice(arguments) => dice(&arguments),
        Tool::Mcov(arguments) => coverage(&arguments),
    };
    done.map(|()| 0)
}

fn start(launch: &Launch, purpose: Purpose) -> Result<Process<'static>, Failure> {
    // Counts are of the program that the debugger runs, and a profile is of the one that `run` does.
    let program = load(
        launch.program(),
        &launch.sources,
        purpose == Purpose::Counts,
    )?;
    let options = LinkOptions {
        trace: TraceLevel::Deep,
        module_levels: launch.code.module_levels.clone(),
        probes: Some(purpose),
        ..launch.code.link_options(program)?
    };
    start_with(program, options, launch.machine(launch.outside(), None))
}

/// A name is easily left out, as in `-o prog.m input.m`, and a source must not be lost for that.
fn output(path: &Path) -> Result<OutputFile, String> {
    if path.extension().is_some_and(|extension| extension == "m") && path.exists() {
        return Err(format!(
            "will not overwrite the source `{}'",
            path.display()
        ));
    }
    OutputFile::new(path)
}

fn save(path: &Path, text: &str) -> Result<(), Failure> {
    Ok(output(path)?.write(text)?)
}

fn profile(arguments: &Profile) -> Result<i32, Failure> {
    let open = |path: &Option<PathBuf>| path.as_deref().map(output).transpose();
    let html = open(&arguments.html)?;
    let folded = open(&arguments.folded)?;
    let process = start(&arguments.launch, Purpose::Profile)?;
    let (status, profile) = process.profile().map_err(Failure::error)?;
    let measure = match arguments.measure {
        arguments::Measure::Time => Measure::Time,
        arguments::Measure::Words => Measure::Words,
        arguments::Measure::Calls => Measure::Calls,
    };
    print_error(&profile.table(measure, arguments.limit));
    let html = html.map_or(Ok(()), |file| file.write(&profile.page()));
    let folded = folded.map_or(Ok(()), |file| file.write(&profile.folded(measure)));
    html.and(folded).map(|()| status).map_err(Failure::error)
}

fn count(arguments: &Count) -> Result<i32, Failure> {
    let destination = match (&arguments.summary_file, &arguments.output_file) {
        (Some(path), _) => output(path).map(|it| Destination::Summary(it, arguments.summary_count)),
        (None, Some(path)) => output(path).map(Destination::File),
        (None, None) => output(&unused_name(arguments.launch.program())).map(Destination::File),
    };
    let destination = destination?;
    let process = start(&arguments.launch, Purpose::Counts)?;
    let counted = process.count(&destination, arguments.coverage_test);
    counted.map_err(Failure::error)
}

fn unused_name(program: &Path) -> PathBuf {
    let stem = program.file_stem().unwrap_or_default().display();
    let mut name = format!(".mercury_trace_counts.{stem}.{}", std::process::id());
    // A container may give every run the same process number.
    let usual_length = name.len();
    for number in 1.. {
        if !Path::new(&name).exists() {
            break;
        }
        name.replace_range(usual_length.., &format!(".{number}"));
    }
    name.into()
}

fn union(arguments: &arguments::Union) -> Result<(), Failure> {
    save(
        &arguments.output_file,
        &arguments.inputs.union()?.to_string(),
    )
}

fn difference(arguments: &arguments::Difference) -> Result<(), Failure> {
    let difference = Counts::read(&arguments.first)?.minus(&Counts::read(&arguments.second)?)?;
    save(&arguments.output_file, &difference.to_string())
}

fn slice(arguments: &arguments::Slice) -> Result<(), Failure> {
    print(&Counts::read(&arguments.file)?.slice(&arguments.rows.view(&arguments.sort))?)
}

fn dice(arguments: &arguments::Dice) -> Result<(), Failure> {
    let (passing, failing) = (
        Counts::read(&arguments.pass)?,
        Counts::read(&arguments.fail)?,
    );
    let formula = match arguments.formula {
        arguments::Formula::Ratio => Formula::Ratio,
        arguments::Formula::Ochiai => Formula::Ochiai,
    };
    let view = arguments.rows.view(&arguments.sort);
    print(&Counts::dice(&passing, &failing, formula, &view)?)
}

fn coverage(arguments: &Coverage) -> Result<(), Failure> {
    let (mut counts, sources) = (arguments.inputs.union()?, &arguments.sources);
    for (program, file) in counts.incomplete_programs() {
        match file.and_then(|file| link_again(&file, &counts, sources)) {
            Some(process) => process.complete(&mut counts)?,
            None => print_error(&format!(
                "Warning: the counts of `{program}' have only the events that ran, and it cannot \
                 be compiled here.\nRun it with `vm mtc -c', or name its directory with -I.\n"
            )),
        }
    }
    counts.keep_modules(&arguments.modules)?;
    if let Some(path) = &arguments.lcov {
        let whole_path = |file: &Path| locate(file, sources).canonicalize().unwrap_or(file.into());
        save(path, &counts.lcov(&whole_path))?;
    }
    let list = counts.unexecuted(arguments.detailed);
    match &arguments.output_file {
        Some(path) => save(path, &list),
        None => print(&list),
    }
}

/// A program whose counts do not say what else it has.
fn link_again(main: &Path, counts: &Counts, sources: &Sources) -> Option<Process<'static>> {
    let mut options = sources.options(true);
    let files = counts.source_files();
    let directories = files.iter().filter_map(|file| file.parent());
    (options.search_directories).extend(directories.map(Path::to_owned));
    options.search_directories.dedup();
    let program = Box::leak(Box::new(
        Program::load(&locate(main, sources), options).ok()?,
    ));
    vm_compiler::check(program, &program.user_modules());
    let options = LinkOptions {
        trace: TraceLevel::Deep,
        probes: Some(Purpose::Counts),
        ..LinkOptions::default()
    };
    (program.error_count() == 0).then(|| Process::start(program, options, idle_machine()).ok())?
}

/// A source file that the counts name, here or in a search directory.
fn locate(file: &Path, sources: &Sources) -> PathBuf {
    let name = Path::new(file.file_name().unwrap_or_default());
    let directories = sources.directories.iter();
    let elsewhere = directories.flat_map(|directory| [directory.join(file), directory.join(name)]);
    let mut candidates = [file.to_owned()].into_iter().chain(elsewhere);
    let found = candidates.find(|path| path.exists());
    found.unwrap_or_else(|| file.to_owned())
}

impl Inputs {
    fn union(&self) -> Result<Counts, String> {
        Counts::union(&self.files, &mut |path| {
            if self.verbose {
                print_error(&format!("{}\n", path.display()));
            }
        })
    }
}

impl Rows {
    fn view(&self, sort: &str) -> View {
        let mut view = View::default();
        (view.sort, view.limit, view.module) = (sort.to_owned(), self.limit, self.module.clone());
        view.widths = [
            self.max_name_column_width,
            self.max_path_column_width,
            self.max_file_column_width,
        ];
        view
    }
}
