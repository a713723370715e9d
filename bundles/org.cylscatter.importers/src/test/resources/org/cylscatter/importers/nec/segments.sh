#!/bin/sh
# Makes all-cards.txt: the table of segments that nec2c prints for all-cards.nec.
nec2c -i all-cards.nec -o all-cards.out
{
    echo "# $(nec2c -v 2>&1): number, centre, length, elevation, azimuth, radius, connections and tag."
    sed -n '/SEGMENTATION DATA/,/DATA CARD/p' all-cards.out | grep -E '^ +[0-9]' | tr -s ' '
} > all-cards.txt
rm all-cards.out
