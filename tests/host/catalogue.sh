# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The rows of driver/catalogue/, for the tests that go through them.

# rows TABLE MACRO FIELDS: what the C preprocessor makes of each row, as words.
rows() {
	cpp -P -D"$2=$3;" -D'NUMBER(least,most)=NUMBER least most' -D'PIN(usual)=NUMBER 0 7' \
		-D'ONE_OF(table)=table' "${top:?}/driver/catalogue/$1.h" | tr -d '"\n' | tr ';' '\n'
}

# NAME OVERLAY USE PROPERTY KIND [LEAST MOST]
parameters() {
	rows parameters 'PARAMETER(id,name,overlay,use,property,value)' 'name overlay use property value'
}
