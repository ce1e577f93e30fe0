"""Private. The work of each command, in a module of its name. The package exports the public functions.

A module has the public function, which takes keywords, and the steps that it shares with `cli/`, which take
an `Intake`. Nothing here prints or exits.
"""
