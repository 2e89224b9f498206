//! Expands one template into the modules that share it.
//!
//! ```text
//! %! module int8 BITS=8 signed      one line for each module, with its values and flags
//! :- module @MODULE@.               `@KEY@` is replaced; `MODULE` is always set
//! %! if signed uint8                kept if any word is a flag or the name of the module
//! %! else
//! %! end
//! ```
//!
//! Directives and dropped lines become empty lines, so a module's line numbers are the template's.

const DIRECTIVE: &str = "%!";

/// One module that a template stands for.
struct Instance<'a> {
    name: &'a str,
    flags: Vec<&'a str>,
    /// Each placeholder, with its `@` signs, and the text that replaces it.
    values: Vec<(String, &'a str)>,
}

/// The name and source of each module of the template. An error starts with its line number.
pub fn expand(template: &str) -> Result<Vec<(String, String)>, String> {
    let instances: Vec<Instance> = template.lines().filter_map(Instance::parse).collect();
    if instances.is_empty() {
        return Err("1: a template needs a `%! module NAME` line".to_owned());
    }
    instances
        .iter()
        .map(|instance| Ok((instance.name.to_owned(), instance.source(template)?)))
        .collect()
}

impl<'a> Instance<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let mut words = line.strip_prefix(DIRECTIVE)?.split_whitespace();
        let name = words.next().filter(|&w| w == "module").and(words.next())?;
        let mut flags = vec![name];
        let mut values = vec![("@MODULE@".to_owned(), name)];
        for word in words {
            match word.split_once('=') {
                Some((key, value)) => values.push((format!("@{key}@"), value)),
                None => flags.push(word),
            }
        }
        Some(Self {
            name,
            flags,
            values,
        })
    }

    fn source(&self, template: &str) -> Result<String, String> {
        let mut source = String::with_capacity(template.len());
        // Whether each open section is kept, outermost first.
        let mut sections = Vec::new();
        for (line, number) in template.lines().zip(1..) {
            if let Some(directive) = line.strip_prefix(DIRECTIVE) {
                self.obey(directive, &mut sections)
                    .map_err(|fault| format!("{number}: {fault}"))?;
            } else if sections.iter().all(|&kept| kept) {
                source.push_str(line);
            }
            source.push('\n');
        }
        if !sections.is_empty() {
            return Err(format!("{}: `%! end` is missing", template.lines().count()));
        }
        Ok(self
            .values
            .iter()
            .fold(source, |text, (key, value)| text.replace(key, value)))
    }

    fn obey(&self, directive: &str, sections: &mut Vec<bool>) -> Result<(), &'static str> {
        let mut words = directive.split_whitespace();
        match words.next() {
            Some("module") => {}
            Some("if") => sections.push(words.any(|word| self.flags.contains(&word))),
            Some("else") => *sections.last_mut().ok_or("`else` without `if`")? ^= true,
            Some("end") => drop(sections.pop().ok_or("`end` without `if`")?),
            _ => return Err("expected `module`, `if`, `else` or `end`"),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::expand;

    #[test]
    fn substitutes_and_selects_without_moving_lines() {
        let template = "%! module a N=1 odd\n%! module b N=2\n@MODULE@ @N@ X@Y\n\
                        %! if odd\nodd\n%! if b\nnever\n%! end\n%! else\neven\n%! end\n";
        let module = |name: &str, source: &str| (name.to_owned(), source.to_owned());
        assert_eq!(
            expand(template),
            Ok(vec![
                module("a", "\n\na 1 X@Y\n\nodd\n\n\n\n\n\n\n"),
                module("b", "\n\nb 2 X@Y\n\n\n\n\n\n\neven\n\n"),
            ])
        );
    }

    #[test]
    fn names_the_line_of_a_fault() {
        for (template, fault) in [
            ("x\n", "1: a template needs a `%! module NAME` line"),
            ("%! module a\n%! if a\nx\n", "3: `%! end` is missing"),
            ("%! module a\n%! end\n", "2: `end` without `if`"),
            ("%! module a\n%! else\n", "2: `else` without `if`"),
            (
                "%! module a\n%! fi\n",
                "2: expected `module`, `if`, `else` or `end`",
            ),
        ] {
            assert_eq!(expand(template), Err(fault.to_owned()));
        }
    }
}
