version: 1
title: Polyadic
description: An atlas of hypergraphs. Every group is a polygon, drawn beside its dual at every level of simplification.
