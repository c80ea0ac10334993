"""The small faults that a file of Python can be given: a sign, a number, a lost statement."""

import ast
import copy
import re
from dataclasses import dataclass

_PAIRS = [
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
    (ast.And, ast.Or),
    (ast.Lt, ast.GtE),
    (ast.Gt, ast.LtE),
    (ast.Eq, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
    *((f"{kind}min", f"{kind}max") for kind in ("", "f", "nan", "arg")),
    ("minimum", "maximum"),
    ("any", "all"),
    ("sin", "cos"),
    ("floor", "ceil"),
]
_OPPOSITE = {**dict(_PAIRS), **{b: a for a, b in _PAIRS}}
_NO_RESULT = re.compile(r"(checkpoint|progress|stage|note|report\.\w+|\w*Error)\(")
_GUARD = 1e-5  # smaller numbers only keep divisions finite


def _changed(node):
    """The node with its fault, or None if it can have none."""
    new = copy.copy(node)
    if isinstance(node, (ast.BinOp, ast.BoolOp)) and type(node.op) in _OPPOSITE:
        new.op = _OPPOSITE[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in _OPPOSITE:
        new.ops = [_OPPOSITE[type(node.ops[0])](), *node.ops[1:]]
    elif isinstance(node, ast.UnaryOp):
        return node.operand
    elif isinstance(node, ast.Attribute) and node.attr in _OPPOSITE:
        new.attr = _OPPOSITE[node.attr]
    elif isinstance(node, ast.Name) and node.id in _OPPOSITE:
        new.id = _OPPOSITE[node.id]
    elif isinstance(node, ast.Constant) and type(node.value) in (int, float):
        if 0 < node.value < _GUARD:
            return None
        new.value = 2 * node.value or 1
    elif isinstance(node, (ast.AugAssign, ast.Expr)) and not isinstance(node.value, ast.Constant):
        return ast.Pass()
    else:
        return None
    return new


def _nodes(node, statement):
    """Each node that bears on a result, with the statement that it is in."""
    statement = node if isinstance(node, ast.stmt) else statement
    is_call = isinstance(node, (ast.Call, ast.Expr))
    if isinstance(node, (ast.JoinedStr, ast.arg)) or (
        is_call and _NO_RESULT.match(ast.unparse(node))
    ):
        return
    yield node, statement
    for name, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and name not in ("annotation", "returns"):
                yield from _nodes(child, statement)


@dataclass(frozen=True)
class Fault:
    file: str
    module: ast.Module
    node: ast.AST
    statement: ast.stmt

    def __str__(self):
        before, after = (ast.unparse(own)[:90] for own in (self.node, _changed(self.node)))
        return f"{self.file}:{self.node.lineno}:{self.node.col_offset}  {before}  →  {after}"

    def source(self):
        return ast.unparse(copy.deepcopy(self.module, {id(self.node): _changed(self.node)}))

    @property
    def is_in_a_body(self):
        functions = (n for n in ast.walk(self.module) if isinstance(n, ast.FunctionDef))
        return any(n.body[0].lineno <= self.node.lineno <= n.end_lineno for n in functions)

    def reach(self, root):
        """The files and lines at which it acts. A module's constant acts where it is used."""
        if self.is_in_a_body:
            return [(self.file, self.statement.lineno), (self.file, self.node.lineno)]
        if self.statement not in self.module.body or not isinstance(self.statement, ast.Assign):
            return [(self.file, line) for line in range(self.module.body[-1].end_lineno + 1)]
        names = re.findall(r"\w+", " ".join(map(ast.unparse, self.statement.targets)))
        used = re.compile(rf"\b({'|'.join(names)})\b")
        return [
            (str(path.relative_to(root)), number)
            for part in ("geophysics", "workflows")
            for path in (root / part).rglob("*.py")
            if path == root / self.file or not names[0].startswith("_")
            for text in [path.read_text()]
            if used.search(text)
            for number in range(text.count("\n") + 1)
        ]


def faults_of(path, root):
    module = ast.parse(path.read_text())
    file = str(path.relative_to(root))
    return [Fault(file, module, *own) for own in _nodes(module, None) if _changed(own[0])]
