/** The puck game of Roberts, Richardson, Sharkey and Lake, played with each way of transferring ownership. */
@NullMarked
package org.ordo.lab.puck;

import org.jspecify.annotations.NullMarked;
