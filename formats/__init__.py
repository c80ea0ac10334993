"""One file format a module: a path goes in, a `geophysics` value comes out."""
