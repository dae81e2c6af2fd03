"""An agency's own packs: import a table, give its codes calls, publish, revise and export."""
