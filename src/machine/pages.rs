//! Storage that snapshots share until one of them writes to it.

use std::rc::Rc;

use super::Scale;

/// Pages in a group. A copy costs a pointer a group, and the first write after it a pointer a page.
const GROUP: usize = 128;

type Group<T, const N: usize> = Rc<[Option<Rc<[T; N]>>]>;

/// Pages of `N` items, each made when it is first written.
#[derive(Clone, Default)]
pub struct Pages<T, const N: usize>(Vec<Option<Group<T, N>>>);

impl<T: Clone + Default, const N: usize> Pages<T, N> {
    /// At least one more than the number of the last page that was made.
    pub fn count(&self) -> usize {
        self.0.len().saturating_sub(1) * GROUP
            + self.0.last().and_then(Option::as_deref).map_or(0, <[_]>::len)
    }

    /// `None` stands for a page of defaults.
    #[inline(always)]
    pub fn page(&self, number: usize) -> Option<&[T; N]> {
        self.0.get(number / GROUP)?.as_deref()?.get(number % GROUP)?.as_deref()
    }

    #[inline(always)]
    pub fn page_mut(&mut self, number: usize) -> &mut [T; N] {
        if self.own_page(number).is_none() {
            self.make_own(number);
        }
        self.own_page(number).unwrap_or_else(|| unreachable!("the page has just been made its own"))
    }

    /// The page, if it exists and no snapshot shares it.
    #[inline(always)]
    fn own_page(&mut self, number: usize) -> Option<&mut [T; N]> {
        let group = Rc::get_mut(self.0.get_mut(number / GROUP)?.as_mut()?)?;
        Rc::get_mut(group.get_mut(number % GROUP)?.as_mut()?)
    }

    #[cold]
    #[inline(never)]
    fn make_own(&mut self, number: usize) {
        self.0.resize(self.0.len().max(number / GROUP + 1), None);
        let group = self.0[number / GROUP].get_or_insert_with(Rc::default);
        if group.len() <= number % GROUP {
            *group = (0..=number % GROUP).map(|index| group.get(index).cloned().flatten()).collect();
        }
        let blank = || Rc::new(std::array::from_fn(|_| T::default()));
        Rc::make_mut(Rc::make_mut(group)[number % GROUP].get_or_insert_with(blank));
    }

    /// Makes a page all defaults again, and frees it.
    pub fn drop_page(&mut self, number: usize) {
        let Some(group) =
            self.page(number).and(Some(number / GROUP)).and_then(|index| self.0[index].as_mut())
        else {
            return;
        };
        Rc::make_mut(group)[number % GROUP] = None;
        self.0[number / GROUP].take_if(|group| group.iter().all(Option::is_none));
    }

    /// Makes every item from `length` on the default.
    pub fn truncate(&mut self, length: usize) {
        let kept = length.div_ceil(N);
        self.0.truncate(kept.div_ceil(GROUP));
        if let Some(Some(group)) = self.0.get_mut(kept / GROUP) {
            *group = group.iter().take(kept % GROUP).cloned().collect();
        }
        if self.page(length / N).is_some() {
            self.page_mut(length / N)[length % N..].fill(T::default());
        }
    }

    #[inline(always)]
    pub fn find(&self, index: usize) -> Option<&T> {
        self.page(index / N).map(|page| &page[index % N])
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> T {
        self.find(index).cloned().unwrap_or_default()
    }

    #[inline(always)]
    pub fn at(&mut self, index: usize) -> &mut T {
        &mut self.page_mut(index / N)[index % N]
    }

    /// The items of the pages that exist, with their indices.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (usize, &T)> {
        let groups =
            self.0.iter().enumerate().filter_map(|(index, group)| Some((index * GROUP, group.as_deref()?)));
        let pages = groups
            .flat_map(|(first, group)| (first..first + group.len()).zip(group.iter()))
            .filter_map(|(number, page)| Some((number * N, page.as_deref()?)));
        pages.flat_map(|(first, page)| (first..first + N).zip(page))
    }

    /// The items that are not the default, with their indices.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, T)>
    where
        T: PartialEq + Copy,
    {
        self.iter().map(|(index, item)| (index, *item)).filter(|(_, item)| *item != T::default())
    }

    pub fn weigh(&self, scale: &mut Scale) {
        self.weigh_with(scale, |_, _| {});
    }

    /// For items that hold memory of their own.
    pub fn weigh_with(&self, scale: &mut Scale, weigh_item: impl Fn(&T, &mut Scale)) {
        scale.add(size_of_val(&self.0[..]));
        for group in self.0.iter().flatten() {
            if !scale.add_shared(group, size_of_val(&group[..])) {
                continue;
            }
            for page in group.iter().flatten() {
                if scale.add_shared(page, size_of::<[T; N]>()) {
                    page.iter().for_each(|item| weigh_item(item, scale));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_copy_weighs_what_was_written_since() {
        let mut pages = Pages::<u8, 1024>::default();
        (0..10_000_000).step_by(1024).for_each(|index| *pages.at(index) = 1);
        let (copy, mut scale) = (pages.clone(), Scale::of_own());
        *pages.at(5_000_000) = 2;
        pages.weigh(&mut scale);
        assert!(scale.bytes() < 4000, "{}", scale.bytes());
        assert_eq!((copy.get(5_000_000), pages.get(5_000_000)), (0, 2));
    }

    #[test]
    fn truncating_leaves_defaults() {
        for length in [0, 3, 4, 255, 256, 257, 511, 512, 513, 600] {
            let mut pages = Pages::<u8, 4>::default();
            (0..700).for_each(|index| *pages.at(index) = 1);
            pages.truncate(length);
            assert_eq!(
                pages.filled().map(|(index, _)| index).collect::<Vec<_>>(),
                (0..length).collect::<Vec<_>>()
            );
        }
    }
}
