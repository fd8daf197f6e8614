// Package parse names the type of a parsed template. The kinds of node are not available here.
package parse

import "internal/templates"

// Tree is a parsed template, which AddParseTree can add to another set.
type Tree = templates.Tree

// Node is a part of a template that an error can point at.
type Node = templates.Node
