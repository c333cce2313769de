/* SPDX-License-Identifier: MIT */
/* A proof of code that is never reached is empty. So a harness names the places that it has to get
 * to, and judge.py fails it if Eva finds no way to one of them. */
#ifndef PROOFS_GOALS_H
#define PROOFS_GOALS_H

/* Eva prints the arguments of each call to a function with such a name. */
/*@ assigns \nothing; */
void Frama_C_show_each_goal(unsigned group, unsigned member);
/*@ assigns \nothing; */
void Frama_C_show_each_reached(unsigned group, unsigned member);

#define SET_GOAL(group, member)   Frama_C_show_each_goal(group, member)
#define REACH_GOAL(group, member) Frama_C_show_each_reached(group, member)

#endif
