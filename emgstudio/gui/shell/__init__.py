"""The window, its actions and its menus, which only put the other parts together."""
