//! The log of actions in memory.
//!
//! Replay needs only results, and most actions are writes that have none. So each page keeps
//! results apart from requests (kinds and arguments): a page of nothing but successful writes
//! keeps no results, and the oldest requests are dropped once they pass a budget.

use super::action::{self, Action};
use super::encoding::{self, tag};
use super::{ActionDescription, Datum, Halt, Logged, Outcome};

const PAGE_ACTIONS: u64 = 4096;
const REQUEST_BUDGET: usize = 32 << 20;

/// The results of a full page in which every action just succeeded.
static ALL_DONE: [u8; PAGE_ACTIONS as usize] = [tag::DONE; PAGE_ACTIONS as usize];

#[derive(Default)]
struct Page {
    /// For each action, its kind and the list of its arguments. `None` once dropped.
    requests: Option<Vec<u8>>,
    /// One value for each action. `None` stands for [`ALL_DONE`].
    results: Option<Vec<u8>>,
}

/// Where an action starts within its page.
#[derive(Clone, Copy, Default)]
struct Offsets {
    request: usize,
    result: usize,
}

impl Page {
    fn results(&self) -> &[u8] {
        self.results.as_deref().unwrap_or(&ALL_DONE)
    }

    fn request_size(&self) -> usize {
        self.requests.as_ref().map_or(0, Vec::len)
    }

    /// The offsets of the action after the one at `at`.
    fn after(&self, at: Offsets) -> Offsets {
        let end = |bytes: &[u8], start: usize| {
            let mut rest = &bytes[start..];
            encoding::skip(&mut rest);
            bytes.len() - rest.len()
        };
        let requests = self.requests.as_deref();
        Offsets {
            request: requests.map_or(0, |requests| end(requests, at.request + 1)),
            result: end(self.results(), at.result),
        }
    }

    fn locate(&self, index: u64) -> Offsets {
        (0..index).fold(Offsets::default(), |at, _| self.after(at))
    }

    fn seal(&mut self) {
        if self.results() == ALL_DONE {
            self.results = None;
        }
        for bytes in [&mut self.requests, &mut self.results] {
            bytes.iter_mut().for_each(Vec::shrink_to_fit);
        }
    }
}

#[derive(Default)]
pub(super) struct Log {
    pages: Vec<Page>,
    length: u64,
    position: u64,
    /// Where the action at `position` starts, while there is one to replay.
    cursor: Offsets,
    /// The pages before this one have lost their requests.
    oldest_described: usize,
    /// The size of the requests in full pages.
    request_size: usize,
}

fn page_of(action: u64) -> usize {
    (action / PAGE_ACTIONS) as usize
}

impl Log {
    pub fn position(&self) -> u64 {
        self.position
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn size(&self) -> usize {
        let page_size = |page: &Page| {
            size_of::<Page>() + page.request_size() + page.results.as_ref().map_or(0, Vec::len)
        };
        self.pages.iter().map(page_size).sum()
    }

    pub fn seek(&mut self, position: u64) {
        self.position = position.min(self.length);
        if self.position < self.length {
            self.cursor = self.pages[page_of(position)].locate(position % PAGE_ACTIONS);
        }
    }

    pub fn cut(&mut self) {
        if self.position == self.length {
            return;
        }
        let last = page_of(self.position);
        self.pages.truncate(last + 1);
        let page = &mut self.pages[last];
        page.results = Some(page.results()[..self.cursor.result].to_vec());
        if let Some(requests) = &mut page.requests {
            requests.truncate(self.cursor.request);
        }
        self.length = self.position;
        self.oldest_described = self.oldest_described.min(last);
        self.request_size = self.pages[..last].iter().map(Page::request_size).sum();
    }

    /// The outcome of the action at the current position, which must be in the log.
    pub fn replay<T: Logged>(&mut self, action: Action) -> Result<Outcome<T>, Halt> {
        let page = &self.pages[page_of(self.position)];
        let requests = page.requests.as_ref();
        let same_kind = requests.is_none_or(|bytes| bytes[self.cursor.request] == action as u8);
        let outcome = Outcome::<T>::decode(&mut &page.results()[self.cursor.result..]);
        let outcome = outcome.filter(|_| same_kind).ok_or(Halt::Diverged {
            action: self.position,
        })?;
        self.position += 1;
        self.cursor = match self.position % PAGE_ACTIONS {
            0 => Offsets::default(),
            _ => page.after(self.cursor),
        };
        super::unless_closed(outcome)
    }

    /// The page that takes the next new action.
    fn open_page(&mut self) -> &mut Page {
        let index = page_of(self.length);
        if index == self.pages.len() {
            self.pages.push(Page {
                requests: Some(Vec::new()),
                results: Some(Vec::new()),
            });
        }
        &mut self.pages[index]
    }

    /// Adds an action, given as its kind, its arguments and its result. Fails unless the bytes are
    /// just that, so all that is in the log is well formed. Gives the kind and the arguments.
    pub fn append<'a>(&mut self, action: &'a [u8]) -> Option<&'a [u8]> {
        let (&kind, mut result) = action.split_first()?;
        action::name_of(kind)?;
        encoding::skip(&mut result)?;
        let mut rest = result;
        encoding::skip(&mut rest).filter(|()| rest.is_empty())?;
        let request = &action[..action.len() - result.len()];
        let page = self.open_page();
        if let Some(requests) = &mut page.requests {
            requests.extend_from_slice(request);
        }
        page.results
            .get_or_insert_default()
            .extend_from_slice(result);
        self.count_action();
        Some(request)
    }

    fn count_action(&mut self) {
        let index = page_of(self.length);
        self.length += 1;
        self.position = self.length;
        if !self.length.is_multiple_of(PAGE_ACTIONS) {
            return;
        }
        self.pages[index].seal();
        self.request_size += self.pages[index].request_size();
        while self.request_size > REQUEST_BUDGET {
            let oldest = &mut self.pages[self.oldest_described];
            self.request_size -= oldest.request_size();
            oldest.requests = None;
            self.oldest_described += 1;
        }
    }

    pub fn describe(&self, action: u64) -> Option<ActionDescription> {
        if action >= self.length {
            return None;
        }
        let page = &self.pages[page_of(action)];
        let at = page.locate(action % PAGE_ACTIONS);
        let (&kind, mut request) = page.requests.as_ref()?[at.request..].split_first()?;
        let Datum::List(mut arguments) = Datum::decode(&mut request)? else {
            return None;
        };
        arguments.extend(Datum::decode(&mut &page.results()[at.result..]));
        let name = action::name_of(kind)?;
        Some(ActionDescription { name, arguments })
    }
}
