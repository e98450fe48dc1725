create database selexor_requests;
create database selexor_acquisition;
create database selexor_catalog;
