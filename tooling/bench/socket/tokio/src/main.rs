//! One end of a one-way load, on one thread, with the same messages and checks as the JavaScript contenders.
//!   contender SIZE         listens, prints its port, and receives
//!   contender SIZE PORT    connects, and sends
//! Each line of stdin, `COUNT IS_CHECKING`, orders one pass.

use bytes::Bytes;
use futures::{SinkExt, StreamExt};
use std::{env, error::Error, io};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::codec::{Framed, LengthDelimitedCodec};

type Link = Framed<TcpStream, LengthDelimitedCodec>;
type Outcome<T> = Result<T, Box<dyn Error>>;

const HOST: &str = "127.0.0.1";

fn ring_of(size: usize) -> Vec<Bytes> {
    let length = if size > 65_536 { 8 } else { 64 };
    (0..length).map(|id| (0..size).map(|at| (id + at % 251 * 7) as u8).collect()).collect()
}

async fn open(port: Option<u16>) -> Outcome<Link> {
    let socket = match port {
        Some(port) => TcpStream::connect((HOST, port)).await?,
        None => {
            let listener = TcpListener::bind((HOST, 0)).await?;
            println!("{}", listener.local_addr()?.port());
            listener.accept().await?.0
        }
    };
    socket.set_nodelay(true)?;
    Ok(Framed::new(socket, LengthDelimitedCodec::new()))
}

/// `feed` gathers writes, where `send` would flush each message.
async fn pour(link: &mut Link, ring: &[Bytes], count: usize) -> Outcome<()> {
    for message in ring.iter().cycle().take(count) {
        link.feed(message.clone()).await?;
    }
    Ok(SinkExt::<Bytes>::flush(link).await?)
}

async fn drain(link: &mut Link, ring: &[Bytes], count: usize, is_checking: bool) -> Outcome<()> {
    for sent in ring.iter().cycle().take(count) {
        let message = link.next().await.ok_or("the connection ended early")??;
        assert!(message.len() == sent.len() && message.first() == sent.first() && message.last() == sent.last());
        assert!(!is_checking || message == sent);
    }
    Ok(())
}

fn main() -> Outcome<()> {
    let ring = ring_of(env::args().nth(1).ok_or("SIZE is missing")?.parse()?);
    let port = env::args().nth(2).map(|port| port.parse()).transpose()?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
    let mut link = runtime.block_on(open(port))?;
    for order in io::stdin().lines() {
        let order = order?;
        let (count, is_checking) = order.split_once(' ').ok_or("expected COUNT IS_CHECKING")?;
        match port {
            Some(_) => runtime.block_on(pour(&mut link, &ring, count.parse()?))?,
            None => runtime.block_on(drain(&mut link, &ring, count.parse()?, is_checking.parse()?))?,
        }
        println!("done");
    }
    Ok(())
}
