"""What `mend` leaves of the faulty package, against taking each finding's own remedy one after another."""

from collections import Counter
from pathlib import Path

import jsonpatch

import kr_validator
from benchmarks.packages import Document, faulty_package
from kr_validator.audit.mended import mended_design, to_be_mended
from kr_validator.audit.record import audit
from kr_validator.rulebook import load_rulebook

GUYS = 300


def failures(package: Document) -> Counter[str | None]:
    return Counter(found.pole for found in kr_validator.check(package).findings if found.verdict == "fail")


def one_after_another(package: Document) -> Document:
    poles = []
    for pole in package["poles"]:
        alone = package | {"poles": [pole]}
        while remedy := next((f.remedies[0] for f in kr_validator.check(alone).findings if f.remedies), None):
            alone = jsonpatch.apply_patch(alone, remedy["patch"])
        poles += alone["poles"]
    return package | {"poles": poles}


def run(_folder: Path) -> None:
    package = faulty_package(GUYS)
    judged = audit(package, load_rulebook())
    guys = to_be_mended(judged.judgements, judged.remedies)
    mended, singly = (
        failures(one) for one in (mended_design(judged.submission.design, guys).document, one_after_another(package))
    )
    for name, left in {"as it is": failures(package), "one after another": singly, "mend": mended}.items():
        print(f"{name}: {left.total()} failures on {len(left)} of {GUYS} poles")
    print(f"poles on which mend leaves more: {len(mended - singly)}")
    reasons = Counter((left.judgement.rule.id, left.obstacle) for guy in guys.values() for left in guy.left)
    for (rule, obstacle), count in reasons.most_common():
        print(f"left: {count} of {rule} ({obstacle})")
