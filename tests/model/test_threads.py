import gc
import weakref

import pytest

from ng911_qa.model.garbage import collection_paused, garbage_left_behind
from ng911_qa.model.threads import one_behind


def test_items_are_done_in_order_by_the_end():
    done = []
    with one_behind(done.append) as hand_over:
        for item in range(100):
            hand_over(item)
            assert len(done) >= item
    assert done == list(range(100))


@pytest.mark.parametrize("items", [[1, 0], [0, 1]])
def test_failure_on_the_other_thread_reaches_the_caller(items):
    with pytest.raises(ZeroDivisionError), one_behind(lambda item: 1 / item) as hand_over:
        list(map(hand_over, items))


def test_collector_runs_again_after_the_outer_job_even_if_it_fails():
    @collection_paused()
    def job():
        with collection_paused():
            assert not gc.isenabled()
        assert not gc.isenabled()
        raise KeyError

    with pytest.raises(KeyError):
        job()
    assert gc.isenabled()


def test_garbage_that_one_job_leaves_behind_is_cleared_by_the_next():
    class Cycle:
        pass

    try:
        with garbage_left_behind():
            cycle = Cycle()
            cycle.itself, alive = cycle, weakref.ref(cycle)
            del cycle
        gc.collect()
        assert alive()
        assert gc.isenabled()
        with garbage_left_behind():
            assert not alive()
    finally:
        gc.unfreeze()
