"""Boxes and transforms, in points. x runs to the right and y down the page."""

import math
from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def holds(self, other: "Box") -> bool:
        """Whether the centre of `other` is inside."""
        left, top, right, bottom = other
        return (
            self.top <= (top + bottom) / 2 <= self.bottom
            and self.left <= (left + right) / 2 <= self.right
        )

    def encloses(self, other: "Box", slack: float = 0) -> bool:
        return (
            self.top - slack <= other.top
            and other.bottom <= self.bottom + slack
            and self.left - slack <= other.left
            and other.right <= self.right + slack
        )

    def shared_width(self, other: "Box") -> float:
        """Negative where there is a gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def shared_height(self, other: "Box") -> float:
        return min(self.bottom, other.bottom) - max(self.top, other.top)

    def meets(self, other: "Box", slack: float = 0) -> bool:
        return self.shared_height(other) > -slack and self.shared_width(other) > -slack

    def cut(self, other: "Box") -> "Box":
        if self.encloses(other):
            return other
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def turned(self, degrees: int) -> "Box":
        """As seen by the reader of text that runs at this angle, anticlockwise."""
        if degrees % 360 == 0:
            return self
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return Matrix(cos, sin, -sin, cos, 0, 0).box(self)


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Matrix(NamedTuple):
    """PDF's own form: x' = a x + c y + e, y' = b x + d y + f."""

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float

    def point(self, x: float, y: float) -> tuple[float, float]:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def box(self, box: Box) -> Box:
        a, b, c, d, e, f = self
        left, top, right, bottom = box
        xs, ys = (a * left, a * right), (d * top, d * bottom)
        dx, dy = (c * top, c * bottom), (b * left, b * right)
        return Box(
            min(xs) + min(dx) + e,
            min(ys) + min(dy) + f,
            max(xs) + max(dx) + e,
            max(ys) + max(dy) + f,
        )

    def then(self, outer: "Matrix") -> "Matrix":
        linear = outer._replace(e=0, f=0)
        return Matrix(
            *linear.point(self.a, self.b),
            *linear.point(self.c, self.d),
            *outer.point(self.e, self.f),
        )


# From PDF's coordinates, where y runs up, to ours; and back.
FLIP = Matrix(1, 0, 0, -1, 0, 0)
