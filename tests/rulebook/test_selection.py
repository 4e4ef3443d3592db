import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from itertools import product

import pytest

from kr_validator.design.subjects import SUBJECTS
from kr_validator.rulebook import load_rulebook
from kr_validator.rulebook.book import Selector
from kr_validator.rulebook.facts import FACTS
from kr_validator.rulebook.selection import DurableMatcher, matcher, plain_matcher

durable = pytest.mark.skipif(not find_spec("durable_rules_engine"), reason="durable-rules is not installed here")


@durable
@pytest.mark.parametrize("subject", SUBJECTS)
def test_both_matchers_agree_on_every_combination_of_the_facts_that_rules_read(subject):
    rules = [rule for rule in load_rulebook().rules.values() if rule.file.subject == subject]
    compiled, plain = Selector(rules, DurableMatcher), Selector(rules, plain_matcher)
    combinations = list(product(*((*FACTS[name].values, None) for name in plain.facts)))
    for values in combinations:
        facts = dict(zip(plain.facts, values, strict=True))
        assert compiled.plan_for(facts) == plain.plan_for(facts), facts
    assert len(combinations) > 1 or not plain.facts


@durable
def test_durable_rules_selects_with_no_thread_of_its_own_and_loses_no_firing_among_ours():
    threads = threading.active_count()
    matching = matcher(((("a", ("x",)),), (("a", ("x", "y")),), (("a", ("z",)),)))
    assert isinstance(matching, DurableMatcher)
    assert threading.active_count() == threads
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(matching, [{"a": "x"}, {"a": "y"}, {"a": "w"}] * 300))
    assert answers == [{0, 1}, {1}, set()] * 300


@pytest.mark.skipif(not find_spec("durable_rules_engine"), reason="durable-rules is not installed")
def test_ctrl_c_within_durable_rules_is_neither_printed_nor_lost(capsys, monkeypatch):
    monkeypatch.setattr(DurableMatcher, "_recorder", lambda *_: lambda _: signal.raise_signal(signal.SIGINT))
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            DurableMatcher(((("shape", ("v",)),),))({"shape": "v"})
    finally:
        signal.signal(signal.SIGINT, before)
    assert tuple(capsys.readouterr()) == ("", "")
