id: apco
name: APCO common unit statuses
kind: status
policy: APCO ANS 1.116.1-2015
version: "2015"
effective: 2015-04-07
