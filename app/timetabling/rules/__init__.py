"""What the rules ask of a problem, as plain records. Nothing that solves or explains reads a rule's field itself.

Times are seconds. The verifier does not use this package: it is the independent reading. See docs/following-a-rule.md.
"""
