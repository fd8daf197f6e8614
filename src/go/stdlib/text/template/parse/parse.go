// Package parse names the type of a parsed template. The kinds of node are not available here.
package parse

import (
	"fmt"
	"internal/templates"
	"strings"
)

// Tree is a parsed template, which AddParseTree can add to another set.
type Tree templates.Tree

// Node is a part of a template that an error can point at.
type Node = templates.Node

// Copy returns a tree that can be renamed on its own. Nothing ever changes the statements, so they are shared.
func (t *Tree) Copy() *Tree {
	if t == nil {
		return nil
	}
	copied := *t
	return &copied
}

// ErrorContext returns "name:line:column" for a node of the tree, and the node's text.
func (t *Tree) ErrorContext(n Node) (location, context string) {
	before := t.Source[:n.Position()]
	line, column := 1+strings.Count(before, "\n"), len(before)-strings.LastIndex(before, "\n")-1
	return fmt.Sprintf("%s:%d:%d", t.ParseName, line, column), n.String()
}
