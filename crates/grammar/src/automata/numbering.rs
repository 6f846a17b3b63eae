use rustc_hash::FxHashMap;
use std::ops::Index;
use std::rc::Rc;

/// Gives equal lists equal numbers, from 0 in order of arrival. So it also serves as a queue.
#[derive(Default)]
pub struct Numbering {
    numbers: FxHashMap<Rc<[usize]>, usize>,
    lists: Vec<Rc<[usize]>>,
}

impl Numbering {
    /// What numbering a short list costs in a budget.
    pub const COST: usize = 16;

    pub fn of(&mut self, list: &[usize]) -> usize {
        self.find(list).unwrap_or_else(|| {
            let list: Rc<[usize]> = list.into();
            self.numbers.insert(list.clone(), self.lists.len());
            self.lists.push(list);
            self.lists.len() - 1
        })
    }

    pub fn find(&self, list: &[usize]) -> Option<usize> {
        self.numbers.get(list).copied()
    }

    pub fn count(&self) -> usize {
        self.lists.len()
    }

    pub fn get(&self, number: usize) -> Option<Rc<[usize]>> {
        self.lists.get(number).cloned()
    }
}

impl Index<usize> for Numbering {
    type Output = [usize];

    fn index(&self, number: usize) -> &[usize] {
        &self.lists[number]
    }
}
