//! Storage that snapshots share until one of them writes to it.

use std::rc::Rc;

/// One owner's share of a shared allocation. Summed over all snapshots, it counts each byte once.
pub fn shared_weight<T: ?Sized>(shared: &Rc<T>, bytes: usize) -> usize {
    size_of::<Rc<T>>() + bytes.div_ceil(Rc::strong_count(shared))
}

/// Pages of `N` items, each made when it is first written. A copy costs a pointer a page.
#[derive(Clone, Default)]
pub struct Pages<T, const N: usize>(Vec<Option<Rc<[T; N]>>>);

impl<T: Copy + Default, const N: usize> Pages<T, N> {
    /// One more than the number of the last page that was made.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// `None` stands for a page of defaults.
    #[inline]
    pub fn page(&self, number: usize) -> Option<&[T; N]> {
        self.0.get(number)?.as_deref()
    }

    #[inline]
    pub fn page_mut(&mut self, number: usize) -> &mut [T; N] {
        if number >= self.0.len() {
            self.0.resize(number + 1, None);
        }
        Rc::make_mut(self.0[number].get_or_insert_with(|| Rc::new([T::default(); N])))
    }

    #[inline]
    pub fn get(&self, index: usize) -> T {
        self.page(index / N).map_or_else(T::default, |page| page[index % N])
    }

    #[inline]
    pub fn at(&mut self, index: usize) -> &mut T {
        &mut self.page_mut(index / N)[index % N]
    }

    /// The items that are not the default, with their indices.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, T)>
    where
        T: PartialEq,
    {
        let pages =
            self.0.iter().enumerate().filter_map(|(number, page)| Some((number * N, page.as_deref()?)));
        pages
            .flat_map(|(first, page)| (first..first + N).zip(page.iter().copied()))
            .filter(|(_, item)| *item != T::default())
    }

    pub fn weight(&self) -> usize {
        let weigh = |page: &Option<Rc<[T; N]>>| {
            page.as_ref().map_or(size_of_val(page), |page| shared_weight(page, size_of::<[T; N]>()))
        };
        self.0.iter().map(weigh).sum()
    }
}
