package org.minshare.local.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** What it takes to connect to a database. */
public record Login(String jdbcUrl, String user, String password) {

    public Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("user", user);
        settings.setProperty("password", password);
        settings.setProperty("tcpKeepAlive", "true");
        // The detail of an error quotes the row.
        settings.setProperty("logServerErrorDetail", "false");
        return DriverManager.getConnection(jdbcUrl, settings);
    }

    @Override
    public String toString() {
        return user;
    }
}
